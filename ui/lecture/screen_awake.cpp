#include "ui/lecture/screen_awake.h"

#include <QGuiApplication>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#elif defined(CUTCELL_FREEDESKTOP)
#include <QDBusConnection>
#include <QDBusPendingCallWatcher>
#include <QDBusPendingReply>

#include <xcb/screensaver.h>
#endif

namespace cutcell {

#ifdef Q_OS_WIN

class ScreenAwake::Request {
public:
    Request() { SetThreadExecutionState(ES_CONTINUOUS | ES_DISPLAY_REQUIRED | ES_SYSTEM_REQUIRED); }
    ~Request() { SetThreadExecutionState(ES_CONTINUOUS); }
};

#elif defined(CUTCELL_FREEDESKTOP)

namespace {

QDBusPendingCall callScreenSaver(const QString& method, const QVariantList& arguments) {
    const QString service = "org.freedesktop.ScreenSaver";
    QDBusMessage call =
        QDBusMessage::createMethodCall(service, "/org/freedesktop/ScreenSaver", service, method);
    call.setArguments(arguments);
    return QDBusConnection::sessionBus().asyncCall(call);
}

/// The X server's own timer blanks the screen where no desktop looks after that.
void suspendTimerOfX11(bool isSuspended) {
    const auto* const x11 = qGuiApp->nativeInterface<QNativeInterface::QX11Application>();
    if (x11 == nullptr || x11->connection() == nullptr) {
        return;
    }
    // A request of an extension that the server lacks would close the connection.
    const auto* const extension = xcb_get_extension_data(x11->connection(), &xcb_screensaver_id);
    if (extension != nullptr && extension->present != 0) {
        xcb_screensaver_suspend(x11->connection(), isSuspended ? 1 : 0);
        xcb_flush(x11->connection());
    }
}

} // namespace

class ScreenAwake::Request {
public:
    Request()
        : m_cookie(callScreenSaver(
              "Inhibit", {QGuiApplication::applicationName(), QGuiApplication::tr("Presenting")})) {
        suspendTimerOfX11(true);
    }

    ~Request() {
        suspendTimerOfX11(false);
        const auto release = [](QDBusPendingCallWatcher* watcher) {
            if (const QDBusPendingReply<uint> cookie = *watcher; cookie.isValid()) {
                callScreenSaver("UnInhibit", {cookie.value()});
            }
            watcher->deleteLater();
        };
        // The service's answer may still be on its way.
        auto watcher = std::make_unique<QDBusPendingCallWatcher>(m_cookie, qGuiApp);
        QObject::connect(watcher.release(), &QDBusPendingCallWatcher::finished, release);
    }

    Request(const Request&) = delete;
    Request& operator=(const Request&) = delete;

private:
    QDBusPendingCall m_cookie;
};

#else

class ScreenAwake::Request {};

#endif

ScreenAwake::ScreenAwake() : m_request(std::make_unique<Request>()) {}

ScreenAwake::~ScreenAwake() = default;

} // namespace cutcell
