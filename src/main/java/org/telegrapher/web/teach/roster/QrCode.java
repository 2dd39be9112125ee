package org.telegrapher.web.teach.roster;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;

/**
 * A QR code as an SVG path, to be stroked one unit wide.
 *
 * @param side of the square, with the blank margin that scanners need
 */
public record QrCode(int side, String path) {
  private static final int MARGIN = 4;

  static QrCode of(String link) {
    ByteMatrix modules;
    try {
      modules = Encoder.encode(link, ErrorCorrectionLevel.M).getMatrix();
    } catch (WriterException e) {
      throw new IllegalArgumentException("The link is too long for a QR code", e);
    }
    int size = modules.getWidth();
    StringBuilder path = new StringBuilder();
    for (int y = 0; y < size; y++) {
      path.append('M').append(MARGIN).append(' ').append(MARGIN + y).append(".5");
      int start = 0;
      for (int x = 1; x <= size; x++) {
        if (x == size || modules.get(x, y) != modules.get(start, y)) {
          boolean dark = modules.get(start, y) == 1;
          path.append(dark ? 'h' : 'm').append(x - start).append(dark ? "" : " 0");
          start = x;
        }
      }
    }
    return new QrCode(size + 2 * MARGIN, path.toString());
  }
}
