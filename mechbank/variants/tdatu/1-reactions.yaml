title: {uk: Реакції опор, en: Support reactions}
text:
  uk: Дві балки навантажено похилою силою $F$, парою сил із моментом $M$ і рівномірно розподіленим навантаженням $q$. Знайдіть реакції їхніх опор. Власну вагу не враховуйте.
  en: Two beams carry an inclined force $F$, a couple $M$ and a uniform load $q$. Find the reactions of their supports. Neglect their own weight.
source:
  uk: "Інженерна механіка: практикум. ТДАТУ, Мелітополь, 2021. Додаток А, задача 1, таблиця 1.1"
  en: "Engineering Mechanics: a Practical Course (in Ukrainian). TDATU, Melitopol, 2021. Appendix A, task 1, table 1.1"
note:
  uk: Схеми складено для mechbank, тож ключ відповідає нашим аркушам, а не рисункам друкованого посібника. Останній стовпець таблиці 1.1 — це кут $alpha$.
  en: The schemes are mechbank's own, so the key fits our sheets and not the printed book's figures. The last column of table 1.1 is the angle $alpha$.

givens:
  M: {unit: kN*m}
  F: {unit: kN}
  q: {unit: kN/m}
  a: {unit: m, above: 0}
  alpha: {unit: deg}

table:
  columns: [M, F, q, a, alpha]
  rows:
    1: [14, 11, 17, 1, 20]
    2: [23, 5, 12, 2, 30]
    3: [13, 20, 18, 1, 45]
    4: [20, 8, 20, 2, 40]
    5: [18, 13, 28, 1, 60]
    6: [21, 6, 15, 2, 45]
    7: [28, 15, 8, 1, 30]
    8: [16, 21, 9, 2, 20]
    9: [17, 7, 13, 1, 60]
    0: [18, 22, 20, 2, 45]

parts:
  I:
    title: {uk: Балка I (консольна), en: Beam I (cantilever)}
    member: {kind: beam}
    steps: [{solve: reactions}]
    ask: [reactions]
  II:
    title: {uk: Балка II (на двох опорах), en: Beam II (on two supports)}
    member: {kind: beam}
    steps: [{solve: reactions}]
    ask: [reactions]

# Scheme 1 holds the manual's two worked examples.
