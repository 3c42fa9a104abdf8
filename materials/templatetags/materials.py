from django import template

from materials import wording

register = template.Library()
register.filter("summary", wording.summary)
register.filter("edits", wording.edits)
register.simple_tag(wording.worded, name="worded")
register.simple_tag(wording.title, name="property_title")
