#include "ui/document/png.h"

#include "solver/input/input_error.h"

#include <QIODevice>

#include <png.h>

#include <span>

// libpng reports errors by longjmp, so the functions that call setjmp own nothing with a
// destructor.

namespace cutcell {
namespace {

constexpr std::string_view sceneKeyword = "cutcell-lab-scene";

[[noreturn]] void failQuietly(png_structp png, png_const_charp /*message*/) {
    png_longjmp(png, 1);
}

void ignoreWarning(png_structp /*png*/, png_const_charp /*message*/) {}

void appendBytes(png_structp png, png_bytep bytes, std::size_t count) {
    static_cast<QByteArray*>(png_get_io_ptr(png))
        ->append(reinterpret_cast<char*>(bytes), static_cast<qsizetype>(count));
}

void takeBytes(png_structp png, png_bytep bytes, std::size_t count) {
    const auto wanted = static_cast<qint64>(count);
    if (static_cast<QIODevice*>(png_get_io_ptr(png))
            ->read(reinterpret_cast<char*>(bytes), wanted) != wanted) {
        png_longjmp(png, 1);
    }
}

bool writeImage(png_structp png, png_infop info, const QImage& rgb, png_text& text) {
    if (setjmp(png_jmpbuf(png)) != 0) {
        return false;
    }
    png_set_IHDR(png, info, rgb.width(), rgb.height(), 8, PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_set_filter(png, 0, PNG_FILTER_NONE); // flat colours pack best as they are
    png_set_compression_level(png, 4);       // the first level that looks ahead for a longer match
    png_set_text(png, info, &text, 1);
    png_write_info(png, info);
    for (int y = 0; y < rgb.height(); ++y) {
        png_write_row(png, rgb.constScanLine(y));
    }
    png_write_end(png, nullptr);
    return true;
}

bool readHeader(png_structp png, png_infop info) {
    if (setjmp(png_jmpbuf(png)) != 0) {
        return false;
    }
    png_read_info(png, info);
    return true;
}

} // namespace

QByteArray encodePng(const QImage& image, const QByteArray& scene) {
    const QImage rgb = image.convertToFormat(QImage::Format_RGB888);
    std::string keyword(sceneKeyword);
    QByteArray content = scene;
    png_text text{};
    text.compression = PNG_ITXT_COMPRESSION_NONE;
    text.key = keyword.data();
    text.text = content.data();

    QByteArray bytes;
    png_structp png =
        png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, failQuietly, ignoreWarning);
    png_infop info = png_create_info_struct(png);
    png_set_write_fn(png, &bytes, appendBytes, [](png_structp) {});
    const bool isWritten = info != nullptr && writeImage(png, info, rgb, text);
    png_destroy_write_struct(&png, &info);
    if (!isWritten) {
        throw std::runtime_error("cannot encode the picture as PNG");
    }
    return bytes;
}

bool isPng(const QByteArray& start) {
    return start.startsWith("\x89PNG");
}

QByteArray sceneInPng(QIODevice& png) {
    png_structp reader =
        png_create_read_struct(PNG_LIBPNG_VER_STRING, nullptr, failQuietly, ignoreWarning);
    png_infop info = png_create_info_struct(reader);
    png_set_read_fn(reader, &png, takeBytes);
    const bool isReadable = info != nullptr && readHeader(reader, info);
    png_textp texts = nullptr;
    const int count = isReadable ? png_get_text(reader, info, &texts, nullptr) : 0;
    QByteArray scene;
    for (const png_text& text : std::span(texts, count)) {
        if (text.key == sceneKeyword) {
            scene = text.text;
        }
    }
    png_destroy_read_struct(&reader, &info, nullptr);
    if (scene.isEmpty()) {
        throw InputError(isReadable ? "this PNG carries no scene; Cut Cell Lab did not export it, "
                                      "or an editor has dropped the scene"
                                    : "this PNG is damaged");
    }
    return scene;
}

} // namespace cutcell
