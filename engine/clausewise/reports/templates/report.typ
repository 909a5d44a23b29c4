{## Every {{ value }} is printed as a Typst string literal, so no text is ever read as markup. #}
{% macro math(node, lead=false) -%}
{% for piece in pieces(node) %}#box(inset: (y: 1.5pt), fitted($display({% if lead and loop.first %}thick "=" thick {% endif %}{{ piece }})$))#h(0pt){% endfor %}
{%- endmacro %}
{% macro bullets(heading, texts) %}
{% if texts %}
#heading({{ heading }})
#list({% for text in texts %}{{ text }}, {% endfor %})
{% endif %}
{% endmacro %}
{% macro items(heading, entries) %}
{% if entries %}
#heading({{ heading }})
#table(columns: (46%, 10%, 44%),
{% for item in entries %}
[#{{ item.title }} #quiet({{ item.name }})], [{% if item.name in sheet.symbols %}{{ math(item.symbol) | safe }}{% endif %}], [#{{ item.value }} #quiet({{ item.remark }})],
{% endfor %}
)
{% endif %}
{% endmacro %}
{% macro numbers(table) %}
#table(columns: {{ (table.columns | length + 1) | safe }}, align: right + bottom, inset: (left: 12pt, right: 0pt, y: 3pt),
table.header([*Row*], {% for item in table.columns %}[#quiet({{ item.title }}) \ {{ math(item.symbol) | safe }} #{{ "[%s]" % item.remark if item.remark else "" }}], {% endfor %}),
{% for row in table.rows %}
{% for cell in row %}{{ cell }}, {% endfor %}

{% endfor %}
)
{% if table.left_out %}
#quiet({{ "And %d more rows, which the record lists." % table.left_out }})
{% endif %}
{% endmacro %}
#let blue = rgb("1f4e79")
#let green = rgb("1e6b2f")
#let red = rgb("b3261e")
#let grey = rgb("59636e")
#let quiet(body) = text(size: 8.5pt, fill: grey, body)
#let fitted(body) = context {
  let share = 16cm / calc.max(measure(body).width, 16cm)
  if share < 1 { scale(share * 100%, reflow: true, body) } else { body }
}
#let hash(digits) = text(font: "DejaVu Sans Mono", size: 6.5pt, digits.slice(0, 32) + sym.zws + digits.slice(32))
#let colour = (pass: green, fail: red, refused: red).at({{ record.verdict }}, default: grey)
#set document(title: {{ sheet.title }}, date: none)
#set page(paper: {{ "us-letter" if record.units == "us" else "a4" }}, margin: (x: 18mm, y: 20mm), footer: context quiet[
  #{{ sheet.title | truncate(80) }} · #{{ sheet.verdict }} · record #{{ record.digest[:12] }} #h(1fr) #counter(page).display("1 / 1", both: true)
])
#set text(font: "Libertinus Serif", size: 10.5pt, hyphenate: false, ligatures: false)
#set table(stroke: (x, y) => (bottom: 0.4pt + luma(215)), inset: (left: 0pt, right: 6pt, y: 4pt))
#show math.equation: set text(size: 0.95em)
#show heading: it => block(sticky: true, width: 100%, above: 16pt, below: 7pt, inset: (bottom: 4pt), stroke: (bottom: 1pt + blue), text(size: 12pt, fill: blue, it.body))

#text(size: 18pt, weight: "bold", {{ sheet.title }}) \
#text(fill: grey, {{ sheet.subtitle }})

#table(columns: (1fr,) * 4, stroke: 0.5pt + luma(150), inset: 6pt,
{% for name, value in sheet.fields %}
[#quiet({{ name }}) \ #{{ value or " " }} #v(6pt)],
{% endfor %}
)
#{{ record.get("notes", "") }}

#block(width: 100%, inset: (left: 14pt, rest: 9pt), stroke: (left: 7pt + colour, rest: 1pt + colour))[
#text(size: 16pt, weight: "bold", fill: colour, {{ sheet.verdict }}) #h(8pt) #{{ sheet.grounds }}
{% if sheet.solution %}
\ #strong({{ sheet.solution }})
{% endif %}
{% for item in sheet.headline %}
\ #{{ item.title + ": " }}#strong({{ item.value }})
{% endfor %}
]
{{ bullets("Why", sheet.problems) | safe }}
{% if sheet.tests %}
#table(columns: (1fr, auto, auto, auto, auto), column-gutter: 0pt, inset: (left: 0pt, right: 10pt, y: 4pt),
table.header([*Criterion*], [*Requires*], [*Found*], [*Utilisation*], [*Outcome*]),
{% for test in sheet.tests %}
[#{{ test.title }} \ #quiet({{ test.clause }})], [{{ math(test.formula) | safe }}], {{ test.numbers }}, {{ test.utilisation }}, {% if test.holds %}text(fill: green)[*holds*]{% else %}text(fill: red)[*FAILS*]{% endif %},
{% endfor %}
)
{% endif %}
{{ bullets("Warnings", record.warnings) | safe }}
{{ bullets("Overrides", sheet.overrides) | safe }}
{{ bullets("Assumptions to confirm", sheet.assumptions) | safe }}
{% for title, svg in plots %}
#block(breakable: false, above: 14pt)[#strong({{ title }}) #v(-6pt) #image(bytes({{ svg }}), format: "svg", width: 84%, alt: {{ title }})]
{% endfor %}
{{ items("Inputs", sheet.inputs) | safe }}
{% for table in sheet.input_tables %}{{ numbers(table) | safe }}{% endfor %}
{{ items("Defaults taken", sheet.defaults) | safe }}
{% if sheet.steps %}
#heading("Calculation")
{% for step in sheet.steps %}
#block(width: 100%, breakable: false, spacing: 0pt, inset: (y: {% if step.answer %}3.5pt{% else %}6pt{% endif %}), stroke: (bottom: 0.4pt + luma(215)))[
#grid(columns: (auto, 1fr), column-gutter: 12pt, align: (left, right),
{% if step.answer %}text(size: 9.5pt, fill: grey, {{ step.title + ": " + step.answer }}){% else %}[#strong({{ step.title }}) #quiet({{ step.name }})]{% endif %}, quiet({{ step.clause }}))
{% for line in step.lines %}
#block(inset: (left: 14pt), above: 6pt)[#set par(leading: 4pt); #set text({% if line.kind == "override" %}fill: rgb("7a4100"){% elif line.kind != "equation" %}size: 9pt, fill: grey{% else %}size: 10.5pt{% endif %}); {% if line.lead %}#{% if line.kind == "equation" %}quiet({{ line.lead }}){% else %}{{ line.lead }}{% endif %} {% endif %}
{% for term in line.terms %}{% if line.kind == "condition" and not loop.first %}#", that is " {% endif %}{{ math(term, line.kind != "condition" and not loop.first) | safe }}{% endfor %} #{{ line.text }}]
{% endfor %}
]
{% endfor %}
{% for table in sheet.result_tables %}{{ numbers(table) | safe }}{% endfor %}
{{ bullets("Clauses cited", record.clauses) | safe }}
#heading("Data used")
#text(size: 9pt, table(columns: (1fr, auto, auto, 142pt),
table.header([*What*], [*Edition*], [*Confidence*], [*SHA-256*]),
{% for what, edition, confidence, digits in sheet.data %}
{{ what }}, {{ edition }}, {{ confidence }}, hash({{ digits.ljust(64) }}),
{% endfor %}
))
{% for source in sheet.sources %}
#quiet({{ source }}) \
{% endfor %}
{% endif %}

#quiet[{% include "colophon.txt" %} Record digest:] #hash({{ record.digest.ljust(64) }})
