package org.telegrapher.notation.text;

import org.jspecify.annotations.Nullable;

/** Folds what a Japanese keyboard gives: words for symbols and units, and its own punctuation. */
final class JapaneseWords {
  private static final int LONGEST_WORD = 8;

  private JapaneseWords() {}

  static Source fold(Source source) {
    Source.Builder out = source.rewrite();
    int at = 0;
    while (at < source.length()) {
      at = isJapanese(source.at(at)) ? word(source, at, out) : copy(source, at, out);
    }
    return out.build();
  }

  private static int word(Source source, int start, Source.Builder out) {
    StringBuilder katakana = new StringBuilder();
    for (int i = start; i < start + LONGEST_WORD && isJapanese(source.at(i)); i++) {
      char c = source.at(i);
      katakana.append(c >= 'ぁ' && c <= 'ゖ' ? (char) (c - 'ぁ' + 'ァ') : c);
    }
    for (int length = katakana.length(); length > 0; length--) {
      String meaning = meaning(katakana.substring(0, length));
      if (meaning != null) {
        out.add(meaning, start);
        return start + length;
      }
    }
    char c = source.at(start);
    if (c == 'の' && source.isDigit(start - 1) && source.text().indexOf('乗', start) > 0) {
      out.add('^', start);
      return start + 1;
    }
    // With the input method on, the vowel keys give kana: 40i arrives as 40い.
    int vowel =
        isKanaOrKanji(source.at(start + 1)) || isKanaOrKanji(out.fromEnd(1))
            ? -1
            : "あいうえお".indexOf(c);
    if (vowel >= 0 || (c == 'ー' && !isKanaOrKanji(out.fromEnd(1)))) {
      out.add(vowel >= 0 ? "aiueo".charAt(vowel) : '-', start);
      return start + 1;
    }
    return copy(source, start, out);
  }

  private static int copy(Source source, int at, Source.Builder out) {
    out.add(source.at(at), at);
    return at + 1;
  }

  private static @Nullable String meaning(String katakana) {
    return switch (katakana) {
      case "。" -> ".";
      case "、" -> ",";
      case "ルート" -> "√";
      case "パイ" -> "π";
      case "マイナス" -> "-";
      case "プラス", "タス" -> "+";
      case "カケル" -> "×";
      case "ワル", "毎", "パー" -> "/";
      case "イコール", "ハ" -> "=";
      case "ジェイ", "ジェー" -> "j";
      case "角", "角度", "カク" -> "∠";
      case "度", "ド" -> "°";
      case "無限大", "無限", "ムゲンダイ", "ムゲン", "発散" -> "∞";
      case "開放", "オープン" -> "open";
      case "短絡", "ショート" -> "short";
      case "万" -> "e4 ";
      case "億" -> "e8 ";
      case "実効値" -> "rms";
      case "ゼロ", "零" -> "0";
      case "アルファ" -> "α";
      case "ベータ" -> "β";
      case "ガンマ" -> "γ";
      case "オメガ" -> "ω";
      case "ラムダ", "波長" -> "λ";
      case "ピコ" -> "p";
      case "ナノ" -> "n";
      case "マイクロ" -> "μ";
      case "ミリ", "メートル" -> "m";
      case "センチ", "センチメートル" -> "cm";
      case "キロ" -> "k";
      case "メガ" -> "M";
      case "ギガ" -> "G";
      case "オーム" -> "Ω";
      case "ジーメンス", "シーメンス", "モー" -> "S";
      case "ボルト" -> "V";
      case "アンペア" -> "A";
      case "ワット" -> "W";
      case "バール" -> "var";
      case "ヘルツ" -> "Hz";
      case "ヘンリー" -> "H";
      case "ファラド", "ファラッド" -> "F";
      case "秒" -> "s";
      case "ラジアン" -> "rad";
      case "ネーパ", "ネーパー", "ネパー" -> "Np";
      case "デシベル" -> "dB";
      case "パーセント" -> "%";
      case "約", "オヨソ", "ホボ" -> "≈";
      case "答", "答エ", "コタエ", "解答", "回答", "解" -> ":";
      case "デス", "デアル", "ダ", "トナル", "トナリマス", "ニナル", "ニナリマス", "倍", "乗", "ヨッテ" -> " ";
      default -> null;
    };
  }

  private static boolean isJapanese(char c) {
    return c >= '、' && c <= 0x9fff;
  }

  private static boolean isKanaOrKanji(char c) {
    return c >= 'ぁ' && c <= 0x9fff && c != 'ー' && c != '・';
  }
}
