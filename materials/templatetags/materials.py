from django import template

from materials import display

register = template.Library()
register.filter("summary", display.summary)
register.filter("edits", display.edits)
register.simple_tag(display.worded, name="worded")
