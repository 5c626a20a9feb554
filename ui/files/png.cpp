#include "ui/files/png.h"

#include "solver/input/input_error.h"

#include <QIODevice>
#include <QtEndian>

#include <libdeflate.h>
#include <png.h>

#include <cstring>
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

constexpr int packingEffort = 5; // the first that looks ahead for a longer match

/// Each pixel is stored as four bytes, the last of which the next pixel overwrites. That is several
/// times as fast as three single bytes.
void writeAsRgb(std::span<const QRgb> pixels, png_byte* bytes) {
    for (const QRgb pixel : pixels.first(pixels.size() - 1)) {
        qToBigEndian(pixel << 8U, bytes);
        bytes += 3;
    }
    const QRgb last = qToBigEndian(pixels.back() << 8U);
    std::memcpy(bytes, &last, 3);
}

void writeChunk(png_structp png, const char* name, QByteArrayView content) {
    png_write_chunk(png, reinterpret_cast<png_const_bytep>(name),
                    reinterpret_cast<png_const_bytep>(content.data()), content.size());
}

bool writeImage(png_structp png, png_infop info, QSize size, QByteArrayView pixels, png_text& text,
                int dpi) {
    if (setjmp(png_jmpbuf(png)) != 0) {
        return false;
    }
    png_set_IHDR(png, info, size.width(), size.height(), 8, PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    if (dpi > 0) {
        const png_uint_32 perMetre = qRound(dpi / 0.0254);
        png_set_pHYs(png, info, perMetre, perMetre, PNG_RESOLUTION_METER);
    }
    png_set_text(png, info, &text, 1);
    png_write_info(png, info);
    writeChunk(png, "IDAT", pixels);
    writeChunk(png, "IEND", {});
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

PngEncoder::PngEncoder()
    : m_compressor(libdeflate_alloc_compressor(packingEffort), libdeflate_free_compressor) {
    if (!m_compressor) {
        throw std::bad_alloc();
    }
}

/// The rows as a PNG holds them. Flat colours pack best unfiltered, but a row that repeats the one
/// above is cheaper still as its difference from it, which is all zeros.
void PngEncoder::filterRows(const QImage& image) {
    const auto pixelsOf = [&](int y) {
        return std::span(reinterpret_cast<const QRgb*>(image.constScanLine(y)), image.width());
    };
    const std::size_t size = std::size_t{3} * image.width();
    m_rows.resize((1 + size) * image.height());
    for (int y = 0; y < image.height(); ++y) {
        png_byte* const row = &m_rows[y * (1 + size)];
        if (y > 0 && std::memcmp(pixelsOf(y).data(), pixelsOf(y - 1).data(),
                                 pixelsOf(y).size_bytes()) == 0) {
            row[0] = PNG_FILTER_VALUE_UP;
            std::fill_n(row + 1, size, 0);
        } else {
            row[0] = PNG_FILTER_VALUE_NONE;
            writeAsRgb(pixelsOf(y), row + 1);
        }
    }
}

/// By libdeflate, which is faster than the zlib that libpng would use.
QByteArrayView PngEncoder::packRows() {
    const std::size_t room = libdeflate_zlib_compress_bound(m_compressor.get(), m_rows.size());
    m_packed.resize(static_cast<qsizetype>(room));
    const std::size_t used = libdeflate_zlib_compress(m_compressor.get(), m_rows.data(),
                                                      m_rows.size(), m_packed.data(), room);
    return {m_packed.constData(), static_cast<qsizetype>(used)};
}

const QByteArray& PngEncoder::encode(const QImage& image, const QByteArray& scene, int dpi) {
    filterRows(image);
    const QByteArrayView pixels = packRows();
    std::string keyword(sceneKeyword);
    QByteArray content = scene;
    png_text text{};
    text.compression = PNG_ITXT_COMPRESSION_NONE;
    text.key = keyword.data();
    text.text = content.data();

    constexpr qsizetype roomForChunks = 1000;
    m_file.resize(0);
    m_file.reserve(pixels.size() + scene.size() +
                   roomForChunks); // libpng could not pass on a throw
    png_structp png =
        png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, failQuietly, ignoreWarning);
    png_infop info = png_create_info_struct(png);
    png_set_write_fn(png, &m_file, appendBytes, [](png_structp) {});
    const bool isWritten =
        info != nullptr && writeImage(png, info, image.size(), pixels, text, dpi);
    png_destroy_write_struct(&png, &info);
    if (!isWritten) {
        throw std::runtime_error("cannot encode the picture as PNG");
    }
    return m_file;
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
