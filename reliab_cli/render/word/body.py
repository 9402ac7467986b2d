"""The blocks of a report as WordprocessingML. Word insists on the schema's order of elements, so it is kept here."""

import io
from collections.abc import Mapping, Sequence
from xml.sax.saxutils import escape

from docx.document import Document
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.shared import Pt
from docx.text.paragraph import Paragraph as WordParagraph

from reliab_cli.locales.phrase import Code
from reliab_cli.render.figures import draw
from reliab_cli.render.front import Front
from reliab_cli.render.grid import Grid
from reliab_cli.render.math.linear import Span, spans
from reliab_cli.render.math.omml import as_equation, as_system
from reliab_cli.render.outline import Block, Display, Heading, Illustration, Paragraph
from reliab_cli.render.words import Inline, Words, flat

_KEEP_NEXT = "<w:keepNext/>"
_MOST_LINES_KEPT_TOGETHER = 4
_FLUSH_LEFT = '<w:jc w:val="left"/>'
_NEW_PAGE = "<w:pageBreakBefore/>"
_AT_THE_FOOT = 'w:vAnchor="margin" w:hAnchor="margin" w:xAlign="center" w:yAlign="bottom"'
_ROLE_STYLES = {"remark": "Remark", "assumption": "Assumption"}
_LEVELS = {"base": "", "lower": '<w:vertAlign w:val="subscript"/>', "upper": '<w:vertAlign w:val="superscript"/>'}
_CODE_FONT = '<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/><w:noProof/><w:sz w:val="24"/>'


class Body:
    """Appends to a document. Lengths are in twips, twentieths of a point."""

    def __init__(self, document: Document, styles: Mapping[str, str], words: Words, width: int, height: int) -> None:
        self._document = document
        self._styles = styles
        self._words = words
        self._width = width
        self._height = height
        self._tasks = 0
        self._after_table = False

    def add_front(self, front: Front) -> None:
        def drop(share: float) -> str:
            return f'<w:spacing w:before="{round(self._height * share)}"/>'

        self._add("Title Page", _text(front.head))
        self._add("Title", _text(front.title), drop(0.24))
        for line in front.subtitles:
            self._add("Title Page", _text(line))
        aside = f'<w:ind w:left="{self._width // 2}"/><w:jc w:val="left"/>'
        for position, line in enumerate(front.people):
            self._add("Title Page", _text(line), ("" if position else drop(0.14)) + aside)
        # A frame pins the place and year to the foot of the page, however many lines stand above.
        pinned = f'<w:framePr w:w="{self._width}" w:wrap="around" {_AT_THE_FOOT}/>'
        self._add("Title Page", _text(front.foot), pinned)
        self._add("Title Page", "")

    def add_contents(self, title: str, entries: Sequence[Inline]) -> None:
        self._add("TOC Heading", _text(title), _NEW_PAGE)
        tabs = f'<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{self._width}"/></w:tabs>'
        for number, entry in enumerate(entries, 1):
            page = field(f"PAGEREF {_bookmark(number)} \\h")
            link = f'<w:hyperlink w:anchor="{_bookmark(number)}">{_runs(entry)}<w:r><w:tab/></w:r>{page}</w:hyperlink>'
            self._add("toc 1", link, tabs)

    def add(self, block: Block) -> None:
        match block:
            case Heading(1, text):
                self._tasks += 1
                mark = f'<w:bookmarkStart w:id="{self._tasks}" w:name="{_bookmark(self._tasks)}"/>'
                is_first_page = len(self._document.element.body) == 1
                runs = f'{mark}{_runs(text)}<w:bookmarkEnd w:id="{self._tasks}"/>'
                self._add("heading 1", runs, "" if is_first_page else _NEW_PAGE)
            case Heading(level, text):
                self._add(f"heading {level}", _runs(text), '<w:spacing w:before="280"/>' * self._after_table)
            case Paragraph(text, role, leads_on):
                runs = _runs(("–\u00a0", *text) if role in ("item", "answer") else text)
                gap = '<w:spacing w:before="200"/>' * self._after_table
                self._add(
                    _ROLE_STYLES.get(role, "Normal"),
                    runs,
                    _KEEP_NEXT * leads_on + gap + _FLUSH_LEFT * (role == "answer"),
                )
            case Display(lines, braced):
                *opening, last = [as_system(lines)] if braced else map(as_equation, lines)
                for equation in opening:
                    self._add("Formula", equation, _KEEP_NEXT * (len(lines) <= _MOST_LINES_KEPT_TOGETHER))
                self._add("Formula", last)
            case Grid():
                self._add("Table Caption", _runs(block.caption))
                self._append(self._table(block))
            case Illustration():
                self._add_figure(block)
        self._after_table = isinstance(block, Grid)

    def paragraph(self, style: str, content: str, properties: str = "") -> str:
        style_id = escape(self._styles[style], {'"': "&quot;"})
        return f'<w:p><w:pPr><w:pStyle w:val="{style_id}"/>{properties}</w:pPr>{content}</w:p>'

    def _add(self, style: str, content: str, properties: str = "") -> None:
        self._append(self.paragraph(style, content, properties))

    def _append(self, xml: str) -> None:
        self._document.element.body[-1].addprevious(element(xml))

    def _add_figure(self, figure: Illustration) -> None:
        image = draw(figure.picture, self._words.typesetter, "png")
        self._add("Figure", "", '<w:spacing w:before="240"/>' * self._after_table)
        holder = WordParagraph(self._document.element.body[-2], self._document)
        holder.add_run().add_picture(io.BytesIO(image.content), width=Pt(min(image.width, self._width / 20)))
        self._document.element.body[-2].xpath(".//wp:docPr")[0].set("descr", flat(figure.caption))
        self._add("caption", _runs(figure.caption))

    def _table(self, grid: Grid) -> str:
        widths = [round(self._width * width / sum(grid.widths)) for width in grid.widths]

        def row(number: int, cells: Sequence[Inline]) -> str:
            together = number < len(grid.rows) and (number < 2 or grid.is_short)
            content = "".join(
                f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/><w:vAlign w:val="center"/></w:tcPr>'
                + self.paragraph(
                    "Table Text", _runs(cell), _KEEP_NEXT * together + _FLUSH_LEFT * (wordy and number > 0)
                )
                + "</w:tc>"
                for cell, width, wordy in zip(cells, widths, grid.wordy, strict=True)
            )
            return f"<w:tr><w:trPr><w:cantSplit/>{'' if number else '<w:tblHeader/>'}</w:trPr>{content}</w:tr>"

        margins = '<w:tblCellMar><w:left w:w="70" w:type="dxa"/><w:right w:w="70" w:type="dxa"/></w:tblCellMar>'
        properties = f'<w:tblStyle w:val="{self._styles["Table Grid"]}"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
        columns = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
        return (
            f'<w:tbl><w:tblPr>{properties}<w:tblLayout w:type="fixed"/>{margins}</w:tblPr>'
            + f"<w:tblGrid>{columns}</w:tblGrid>"
            + "".join(row(number, cells) for number, cells in enumerate((grid.header, *grid.rows)))
            + "</w:tbl>"
        )


def element(xml: str) -> BaseOxmlElement:
    return parse_xml(xml.replace(">", f" {nsdecls('w', 'm')}>", 1))


def field(instruction: str) -> str:
    """A field, such as PAGE, whose value the word processor fills in."""
    begin, separate, end = (f'<w:r><w:fldChar w:fldCharType="{part}"/></w:r>' for part in ("begin", "separate", "end"))
    return (
        f'{begin}<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>{separate}{_text(" ")}{end}'
    )


def _bookmark(number: int) -> str:
    return f"_Ref{number:09}"


def _runs(inline: Inline) -> str:
    runs: list[str] = []
    for part in inline:
        if isinstance(part, tuple):
            runs += map(_span, spans(part))
        else:
            runs.append(_text(part.text, _CODE_FONT) if isinstance(part, Code) else _text(part))
    return "".join(runs)


def _span(span: Span) -> str:
    return _text(span.text, "<w:i/>" * span.italic + _LEVELS[span.level])


def _text(text: str, properties: str = "") -> str:
    styled = f"<w:rPr>{properties}</w:rPr>" if properties else ""
    return f'<w:r>{styled}<w:t xml:space="preserve">{escape(text)}</w:t></w:r>'
