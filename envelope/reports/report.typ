// Lays out the blocks of content.py. Everything in `report` is data: a string is shown, never evaluated.
#let report = json(bytes(sys.inputs.report))
#let facts = report.facts.to-dict()

#let (ink, muted, rule, wash, accent) = ("#1b2430", "#5a6675", "#dde2e8", "#f4f6f8", "#0b62a4").map(rgb)
#let tones = ("": ink, good: rgb("#11703f"), caution: rgb("#8a5a00"), bad: rgb("#b3261e"))
#let margin = (x: 18mm, top: 16mm, bottom: 20mm)
#let small(body) = text(size: 7.5pt, weight: "regular", fill: muted, body)

#set document(title: report.title, description: report.kind)
#set text(font: json(bytes(sys.inputs.fonts)), size: 8.5pt, fill: ink, lang: "en")
#set par(leading: 0.55em)
#set block(spacing: 11pt)
#set page(
  paper: sys.inputs.paper,
  margin: margin,
  footer: small(grid(
    columns: (1fr, auto),
    column-gutter: 2em,
    box(height: 11pt, clip: true, inset: (top: 2pt), par(leading: 2em, report.title)),
    pad(top: 2pt, context (
      facts.at("Calculated with"),
      facts.at("Date"),
      "Revision: " + facts.at("Revision"),
      counter(page).display("1 / 1", both: true),
    ).join("  ·  ")),
  )),
)
#show heading: it => block(
  above: 22pt, below: 10pt, width: 100%, sticky: true, inset: (bottom: 5pt), stroke: (bottom: 0.8pt + accent),
  text(size: 13pt, weight: "semibold", it.body),
)

#let callout(colour, fill, body) = block(
  width: 100%, fill: fill, stroke: (left: 2pt + colour), inset: (x: 8pt, y: 6pt), body,
)

#let warnings(messages) = callout(tones.caution, rgb("#fff8e6"), {
  set text(size: 8pt)
  if messages.len() == 1 { messages.first() } else { list(spacing: 6pt, ..messages) }
})

#let paragraph(it) = if it.is_small {
  block(spacing: 7pt, small(it.text))
} else if it.tone == "" {
  block(spacing: 9pt, it.text)
} else {
  let colour = tones.at(it.tone)
  block(sticky: true, callout(colour, wash, text(size: 9.5pt, weight: "semibold", fill: colour, it.text)))
}

#let strip(it) = block(breakable: false, grid(
  columns: it.headlines.map(((_, figure)) => if figure.note.len() > 40 { 3fr } else { 2fr }),
  column-gutter: 4pt,
  inset: (x: 6pt, y: 7pt),
  fill: wash,
  ..it.headlines.map(((label, figure)) => stack(
    spacing: 6pt,
    small(label),
    text(size: 12.5pt, weight: "semibold", fill: tones.at(figure.tone), figure.value) + " " + small(box(figure.unit)),
    small(figure.note),
  )),
))

// Drawings keep one scale, so that their lettering matches, unless they would not fit.
#let picture(it, most: 430pt) = layout(space => {
  let (width, height) = it.svg.match(regex("viewBox=\"0 0 (\\d+) (\\d+)\"")).captures.map(float)
  let scale = calc.min(0.58pt, space.width / width, most / height)
  block(width: 100%, breakable: false, align(center, {
    image(bytes(it.svg), format: "svg", width: width * scale, alt: it.name)
    if it.caption != "" { block(above: 5pt, small(it.caption)) }
  }))
})

#let cell((words, note, tone)) = {
  if tone == "" { words } else { text(fill: tones.at(tone), weight: "semibold", words) }
  if note != "" { " " + h(2pt) + small(note) }
}

#let caption(title, note) = if title + note != "" {
  block(sticky: true, above: 14pt, below: 6pt, {
    if title != "" { text(size: 9.5pt, weight: "semibold", title) + h(6pt) }
    small(note)
  })
}

#let tabulated(it) = if it.rows.len() > 0 {
  caption(it.title, it.note)
  let titles = it.columns.map(column => {
    text(size: 7.5pt, weight: "semibold", column.title)
    if column.unit != "" { linebreak() + small(column.unit) }
  })
  let rows = it.rows.map(row => row.map(cell))
  if it.has_total { rows.push(rows.pop().map(text.with(weight: "semibold"))) }
  block(above: if it.title + it.note == "" { 11pt } else { 6pt }, breakable: rows.len() > 13 or it.rows.flatten().join().len() > 1200, table(
    columns: it.columns.map(column => if column.share > 0 { column.share * 1fr } else { auto }),
    align: it.columns.map(column => if column.share > 0 or column.is_words { left } else { right }),
    inset: (column, _) => (left: if column == 0 or it.columns.at(column).is_words { 4pt } else { 10pt }, right: 4pt, y: 3.6pt),
    stroke: (x: none, y: 0.5pt + rule),
    ..if it.columns.any(column => column.title != "") {
      (table.header(..titles.map(table.cell.with(fill: wash))),)
    },
    ..rows.flatten(),
  ))
}

#let present(it, most: 430pt) = if it.block == "Picture" {
  picture(it, most: most)
} else if it.block == "Pair" {
  block(breakable: false, grid(columns: (1fr, 1fr), column-gutter: 14pt, present(it.left), present(it.right)))
} else if it.block == "Warnings" {
  warnings(it.messages)
} else {
  (Table: tabulated, Paragraph: paragraph, HeadlineRow: strip).at(it.block)(it)
}

// The drawing takes the height that the rest leaves, down to what can still be read.
#let sheet(blocks) = context {
  let rest = block(blocks.filter(it => it.block != "Picture").map(present).join())
  let taken = here().position().y + measure(rest, width: page.width - 2 * margin.x).height
  blocks.map(present.with(most: calc.max(page.height - margin.bottom - taken - 44pt, 170pt))).join()
}

#text(size: 8pt, weight: "semibold", fill: accent, tracking: 0.6pt, upper(report.kind))
#block(above: 9pt, text(size: if report.title.len() > 90 { 12pt } else { 19pt }, weight: "semibold", report.title))
#block(above: 13pt, width: 100%, stroke: (top: 0.8pt + accent), inset: (top: 8pt), grid(
  columns: if facts.len() <= 6 { facts.len() } else { 5 },
  column-gutter: 1fr,
  row-gutter: 8pt,
  ..report.facts.map(((label, fact)) => pad(right: 8pt, small(label) + linebreak() + fact)),
))
#if sys.inputs.missing != "" { warnings((sys.inputs.missing,)) }

#for (place, section) in report.sections.enumerate() {
  if place > 0 {
    if section.is_sheet or report.sections.at(place - 1).is_sheet { pagebreak(weak: true) }
    heading(outlined: not section.is_sheet, bookmarked: true, section.title)
  }
  if section.is_sheet { sheet(section.blocks) } else {
    for (rank, it) in section.blocks.enumerate() {
      // An opening sentence does not stay behind with its heading.
      if rank == 0 and it.block == "Paragraph" { block(sticky: true, present(it)) } else { present(it) }
    }
  }
  if place == 0 and report.lists_contents {
    caption("Contents", "")
    set block(spacing: 6pt)
    outline(title: none)
  }
}
