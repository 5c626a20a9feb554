#include "ui/lecture/slide_show.h"

#include <QGuiApplication>

#ifdef Q_OS_WIN
#include <QAbstractNativeEventFilter>

#include <qt_windows.h>
#elif defined(CUTCELL_FREEDESKTOP)
#include <QDBusConnection>
#include <QDBusPendingCallWatcher>
#include <QDBusPendingReply>
#include <QTimer>

#include <xcb/screensaver.h>
#endif

namespace cutcell {

#ifdef Q_OS_WIN

/// The execution state keeps the monitor on. The screen saver asks the foreground window first,
/// unless it is one with a password.
class AwakeRequest : public QAbstractNativeEventFilter {
public:
    AwakeRequest() {
        SetThreadExecutionState(ES_CONTINUOUS | ES_DISPLAY_REQUIRED | ES_SYSTEM_REQUIRED);
        qGuiApp->installNativeEventFilter(this);
    }
    ~AwakeRequest() override { SetThreadExecutionState(ES_CONTINUOUS); }

    bool nativeEventFilter(const QByteArray& /*type*/, void* message,
                           qintptr* /*result*/) override {
        constexpr WPARAM commandBits = 0xFFF0;
        const auto* const sent = static_cast<const MSG*>(message);
        return sent->message == WM_SYSCOMMAND && (sent->wParam & commandBits) == SC_SCREENSAVE;
    }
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

/// Null on another platform.
xcb_connection_t* connectionToX11() {
    const auto* const x11 = qGuiApp->nativeInterface<QNativeInterface::QX11Application>();
    return x11 != nullptr ? x11->connection() : nullptr;
}

/// Some desktops, such as MATE, watch the X server's idle time, which rises even while its timer is
/// suspended.
void resetIdleTimeOfX11() {
    if (xcb_connection_t* const x11 = connectionToX11()) {
        xcb_force_screen_saver(x11, XCB_SCREEN_SAVER_RESET);
        xcb_flush(x11);
    }
}

/// The X server's own timer blanks the screen where no desktop looks after that.
void suspendTimerOfX11(bool isSuspended) {
    xcb_connection_t* const x11 = connectionToX11();
    if (x11 == nullptr) {
        return;
    }
    // A request of an extension that the server lacks would close the connection.
    const auto* const extension = xcb_get_extension_data(x11, &xcb_screensaver_id);
    if (extension != nullptr && extension->present != 0) {
        xcb_screensaver_suspend(x11, isSuspended ? 1 : 0);
        xcb_flush(x11);
    }
}

} // namespace

class AwakeRequest {
public:
    AwakeRequest()
        : m_cookie(callScreenSaver(
              "Inhibit", {QGuiApplication::applicationName(), QGuiApplication::tr("Presenting")})) {
        suspendTimerOfX11(true);
        QObject::connect(&m_heartbeat, &QTimer::timeout, resetIdleTimeOfX11);
        m_heartbeat.start(std::chrono::seconds(5));
    }

    ~AwakeRequest() {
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

    AwakeRequest(const AwakeRequest&) = delete;
    AwakeRequest& operator=(const AwakeRequest&) = delete;

private:
    QDBusPendingCall m_cookie;
    QTimer m_heartbeat;
};

#else

class AwakeRequest {};

#endif

std::shared_ptr<void> keepScreenAwake() {
    return std::make_shared<AwakeRequest>();
}

} // namespace cutcell
