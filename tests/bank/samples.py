"""Question files as teachers write them."""

import struct
import zlib
from base64 import b64encode

from mechbank.jobs.questions import chosen_bank


def png(width, height):
    def chunk(kind, body):
        return struct.pack(">I", len(body)) + kind + body + struct.pack(">I", zlib.crc32(kind + body))

    header, pixels = struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0), bytes((width + 1) * height)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", zlib.compress(pixels)) + chunk(b"IEND", b"")


PICTURE = b64encode(png(60, 30)).decode()

GIFT = r"""// Опір матеріалів, модуль 1
$CATEGORY: $course$/top/Опір матеріалів/Розтяг//стиск

::Одиниця:: У чому вимірюють напруження? {
~Н#Це сила
=Па
~Н·м
~Жодна з наведених відповідей
####Сила на одиницю площі.
}

::Площа::[html]<p>Площа 2&nbsp;см<sup>2</sup> &lt; 3 см<sup>2</sup>\: скільки це в мм<sup>2</sup>?</p>{~20 =200 ~2000}

::Знаки:: Що означає a \= \{1\: 2\} \~ \#3? {=x \= 1 ~x \~ 2 ~C\:\\dir}

Сталь коштує $5, а мідь $9. Що дешевше? {=Сталь ~Мідь}

$CATEGORY: $course$/top/Опір матеріалів/Кручення

::Пропуск:: Вал працює на {~розтяг =кручення ~зріз} і згин.

::Гук:: Закон Гука діє до руйнування. {FALSE#Лише до межі пропорційності.#Так.}

::Вага:: Вага є силою.{T}

::Штраф:: Що не є силою? {~%100%Маса ~%-50%Вага ~%-50%Тертя}

::Кілька:: Що є силою? {~%50%Вага ~%50%Тертя ~%-100%Маса}

::Частково:: Чому дорівнює g? {=9,81 ~%50%10 ~1}

::Число:: Скільки буде 2 + 2? {#4:0}

::Слово:: Одиниця сили? {=ньютон =Н}

::Пари:: Доберіть. {=сила -> Н =маса -> кг =час -> с}

::Есе:: Опишіть дослід. {}
"""

AIKEN = """Яка одиниця сили?
A. Паскаль
B. Ньютон
C. Усі відповіді правильні
ANSWER: B

Якщо a<b і c>d, то {a, b} коштує $2 чи $3?
A) <b>так</b>
B) ні & ні
ANSWER: A
Що є вектором?
A. Сила
B. Швидкість
C. Маса
D. A і B
ANSWER: D
"""


def xml_question(name, text, answers, more="<shuffleanswers>1</shuffleanswers>", kind="multichoice", files=""):
    """`answers` are pairs of a percentage and HTML."""
    options = "".join(f'<answer fraction="{share}"><text><![CDATA[{html}]]></text></answer>' for share, html in answers)
    return (
        f'<question type="{kind}"><name><text>{name}</text></name>'
        f'<questiontext format="html"><text><![CDATA[{text}]]></text>{files}</questiontext>{more}{options}</question>\n'
    )


def xml_file(*questions):
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n{"".join(questions)}</quiz>\n'


XML = xml_file(
    '<question type="category"><category><text>$course$/top/Деталі машин</text></category></question>\n',
    xml_question(
        "Рисунок",
        '<p dir="ltr">Що зображено?</p><p><img src="@@PLUGINFILE@@/%D0%B2%D0%B0%D0%BB%201.png" alt="Деталь"></p>',
        [(0, "<p>Вісь<br></p>"), (100, "<p>Вал</p>"), (0, ""), (0, "Шпонку")],
        "<generalfeedback><text>Він передає момент.</text></generalfeedback><shuffleanswers>true</shuffleanswers>",
        files=f'<file name="вал 1.png" path="/" encoding="base64">{PICTURE}</file>',
    ),
    xml_question("Порядок", "Скільки опор?", [(0, "1"), (100, "2"), (0, "3")], "<shuffleanswers>0</shuffleanswers>"),
    xml_question("Мовчки", "Скільки коліс?", [(0, "Одне"), (100, "Два")], ""),
    xml_question("Навпаки", "Пас проковзує.", [(0, "false"), (100, "true")], kind="truefalse"),
    xml_question("Дві", "Що є передачею?", [(50, "Пасова"), (50, "Зубчаста")], "<single>false</single>"),
)


def imported(folder, content, name="mine.txt"):
    """The bank of this file's questions alone."""
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return chosen_bank([path], [name])


def summary(question):
    options = [option.text.uk for option in question.options]
    return question.text.uk, options, options[question.right]
