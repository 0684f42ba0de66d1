// What each key gives: alone, with Shift, with Option or AltGr, and with both. `∅` is nothing.

const letters = (row) => [...row].map((letter) => `Key${letter}`);
const CODES = [
  ['Backquote', ...[...'1234567890'].map((digit) => `Digit${digit}`), 'Minus', 'Equal'],
  [...letters('QWERTYUIOP'), 'BracketLeft', 'BracketRight', 'Backslash'],
  [...letters('ASDFGHJKL'), 'Semicolon', 'Quote'],
  ['IntlBackslash', ...letters('ZXCVBNM'), 'Comma', 'Period', 'Slash'],
].flat();

/** In the form that the operating system hands to Pulsar. */
function layout(...rows) {
  const keys = rows.join(' ').split(' ');
  if (keys.length !== CODES.length) throw new Error(`A layout has ${CODES.length} keys, not ${keys.length}`);
  const entries = keys.map((characters, index) => {
    const [unmodified, withShift, withAltGraph, withAltGraphShift] = [0, 1, 2, 3].map((level) =>
      characters[level] === '∅' ? null : (characters[level] ?? null),
    );
    return [CODES[index], { unmodified, withShift, withAltGraph, withAltGraphShift }];
  });
  return Object.fromEntries(entries);
}

const US = layout(
  '`~ 1! 2@ 3# 4$ 5% 6^ 7& 8* 9( 0) -_ =+',
  'qQ wW eE rR tT yY uU iI oO pP [{ ]} \\|',
  'aA sS dD fF gG hH jJ kK lL ;: \'"',
  '\\| zZ xX cC vV bB nN mM ,< .> /?',
);
const UK = layout(
  '`¬ 1! 2" 3£ 4$€ 5% 6^ 7& 8* 9( 0) -_ =+',
  'qQ wW eEéÉ rR tT yY uUúÚ iIíÍ oOóÓ pP [{ ]} #~\\|',
  "aAáÁ sS dD fF gG hH jJ kK lL ;: '@",
  '\\| zZ xX cC vV bB nN mM ,< .> /?',
);

module.exports = {
  linux: {
    US,
    UK,
    German: layout(
      '∅°′″ 1!¹¡ 2"²⅛ 3§³£ 4$¼¤ 5%½⅜ 6&¬⅝ 7/{⅞ 8([™ 9)]± 0=}° ß?\\¿ ∅',
      "qQ@Ω wWłŁ eE€€ rR¶® tTŧŦ zZ←¥ uU↓↑ iI→ı oOøØ pPþÞ üÜ +*~¯ #'’",
      'aAæÆ sSſẞ dDðÐ fFđª gGŋŊ hHħĦ jJ kKĸ& lLłŁ öÖ äÄ',
      '<>| yY∅› xX∅‹ cC¢© vV„‚ bB“‘ nN”’ mMµº ,;·× .:…÷ -_–—',
    ),
    French: layout(
      '²~¬¬ &1¹¡ é2~⅛ "3#£ \'4{$ (5[⅜ -6|⅝ è7`⅞ _8\\™ ç9^± à0@° )°]¿ =+}',
      'aAæÆ zZ∅< eE€¢ rR¶® tTŧŦ yY←¥ uU↓↑ iI→ı oOøØ pPþÞ ∅ $£¤ *µ',
      'qQ@Ω sSß§ dDðÐ fFđª gGŋŊ hHħĦ jJ kKĸ& lLłŁ mMµº ù%',
      '<>| wWłŁ xX∅> cC¢© vV“‘ bB”’ nNnN ,? ;.─× :/·÷ !§',
    ),
  },
  win32: {
    US,
    UK,
    German: layout(
      '^° 1! 2"² 3§³ 4$ 5% 6& 7/{ 8([ 9)] 0=} ß?\\ẞ ´`',
      "qQ@ wW eE€ rR tT zZ uU iI oO pP üÜ +*~ #'",
      'aA sS dD fF gG hH jJ kK lL öÖ äÄ',
      '<>| yY xX cC vV bB nN mMµ ,; .: -_',
    ),
    French: layout(
      '² &1 é2~ "3# \'4{ (5[ -6| è7` _8\\ ç9^ à0@ )°] =+}',
      'aA zZ eE€ rR tT yY uU iI oO pP ^¨ $£¤ *µ',
      'qQ sS dD fF gG hH jJ kK lL mM ù%',
      '<> wW xX cC vV bB nN ,? ;. :/ !§',
    ),
  },
  darwin: {
    US: layout(
      '`~`` 1!¡⁄ 2@™€ 3#£‹ 4$¢› 5%∞ﬁ 6^§ﬂ 7&¶‡ 8*•° 9(ª· 0)º‚ -_–— =+≠±',
      'qQœŒ wW∑„ eE´´ rR®‰ tT†ˇ yY¥Á uU¨¨ iIˆˆ oOøØ pPπ∏ [{“” ]}‘’ \\|',
      'aAåÅ sSßÍ dD∂Î fFƒÏ gG©˝ hH˙Ó jJ∆Ô kK˚ lL¬Ò ;:…Ú \'"æÆ',
      '§±§± zZΩ¸ xX≈˛ cCçÇ vV√◊ bB∫ı nN˜˜ mMµÂ ,<≤¯ .>≥˘ /?÷¿',
    ),
    UK: layout(
      '`~`Ÿ 1!¡⁄ 2@€™ 3£#‹ 4$¢› 5%∞ﬁ 6^§ﬂ 7&¶‡ 8*•° 9(ª· 0)º‚ -_–— =+≠±',
      'qQœŒ wW∑„ eE´‰ rR®Â tT†Ê yY¥Á uU¨Ë iI^È oOøØ pPπ∏ [{“” ]}‘’ \\|',
      'aAåÅ sSßÍ dD∂Î fFƒÏ gG©Ì hH˙Ó jJ∆Ô kK˚ lL¬Ò ;:…Ú \'"æÆ',
      '§± zZΩÛ xX≈Ù cCçÇ vV√◊ bB∫ı nN~ˆ mMµ˜ ,<≤¯ .>≥˘ /?÷¿',
    ),
    German: layout(
      '<>≤≥ 1!¡¬ 2"“” 3§¶# 4$¢£ 5%[ﬁ 6&]^ 7/|\\ 8({˜ 9)}· 0=≠¯ ß?¿˙ ´`\'˚',
      "qQ wW∑„ eE€‰ rR®¸ tT†˝ zZΩˇ uU¨Á iI⁄Û oOøØ pPπ∏ üÜ•° +*± #'‘’",
      'aAåÅ sS‚Í dD∂™ fFƒÏ gG©Ì hHªÓ jJºı kK∆ˆ lL@ﬂ öÖœŒ äÄæÆ',
      '^°„“ yY¥‡ xX≈Ù cCçÇ vV√◊ bB∫‹ nN~› mMµ˘ ,;∞˛ .:…÷ -_–—',
    ),
    French: layout(
      '<>≤≥ &1∅´ é2ë„ "3“” \'4‘’ (5{[ §6¶å è7 !8¡Û ç9ÇÁ à0øØ )°}] -_—–',
      'aAæÆ zZÂÅ eEêÊ rR®‚ tT†™ yYÚŸ uUºª iIîï oOœŒ pPπ∏ ^¨ôÔ $*€¥ `£@#',
      'qQ‡Ω sSÒ∑ dD∂∆ fFƒ· gGﬁﬂ hHÌÎ jJÏÍ kKÈË lL¬| mMµÓ ù%Ù‰',
      '@#•Ÿ wW‹› xX≈⁄ cC©¢ vV◊√ bBß∫ nN~ı ,?∞¿ ;.…• :/÷\\ =+≠±',
    ),
  },
};
