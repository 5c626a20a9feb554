#pragma once

#include <QImage>

#include <memory>
#include <vector>

struct libdeflate_compressor;

namespace cutcell {

/// Encodes picture after picture in the same buffers, since fresh memory can cost more than the
/// work. For one thread at a time.
class PngEncoder {
public:
    PngEncoder();

    /// A PNG of an image in Format_RGB32, with `scene` in a text chunk, and with its `dpi` unless
    /// that is 0. The bytes last until the next call.
    const QByteArray& encode(const QImage& image, const QByteArray& scene, int dpi);

private:
    void filterRows(const QImage& image);
    QByteArrayView packRows();

    std::unique_ptr<libdeflate_compressor, void (*)(libdeflate_compressor*)> m_compressor;
    std::vector<unsigned char> m_rows;
    QByteArray m_packed;
    QByteArray m_file;
};

bool isPng(const QByteArray& start);

/// The scene that a PNG carries. An InputError if it is damaged or has none.
QByteArray sceneInPng(QIODevice& png);

} // namespace cutcell
