"""A live page. The browser sends its draft with what the user did, and gets back both the draft and the page."""

from contextlib import ExitStack, suppress
from typing import Annotated, Any

import msgspec
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.decorators import method_decorator
from django.views import View
from django.views.decorators.cache import never_cache

from calc.engine.core.errors import InputError, Problem
from calc.engine.core.reading import read
from calc.engine.core.schema import Document, spec_of
from calc.engine.core.units.quantity import System, current_system, unit_system
from envelope.documents import read_document
from envelope.web.codec import parse_json
from envelope.web.rate_limits import RateLimitError
from frontend.live.draft import Draft
from frontend.live.form import Field, plain
from frontend.live.widgets import control_id

_MOVING_ROWS = ("insert", "remove", "copy", "move")


class UserChange(Document):
    action: str
    path: str = ""
    value: str | bool = ""
    units: System | None = None  # those on the page when it was made


class LiveRequest(Document):
    draft: dict[str, Any]
    view: dict[str, str] = {}
    changes: Annotated[tuple[UserChange, ...], msgspec.Meta(max_length=200)] = ()


def _bad_request(message: str) -> HttpResponse:
    return HttpResponse(message, status=400, content_type="text/plain; charset=utf-8")


class LiveView(View):
    """Subclasses name a `document` and a template, and give `initial` and `results`.

    A control with `data-action="name"` calls `do_name(path, value)`, where `value` is the control's own. An
    action may change `self.draft`, set `self.notice`, `self.focus` or `self.redirect`, or raise `InputError`.
    """

    document: Any
    template_name: str  # the part of the page that is live
    page_template = "frontend/live.html"
    title = ""
    section = ""  # the URL name of the navigation entry to mark
    read_only = False
    remember = True  # the browser keeps an unsaved draft across reloads
    row_numbers: dict[str, str] = {}  # for a list, the fields that name a row by place: "a.row b.row"

    notice = focus = redirect = ""
    stored = False  # set by an action that saved the draft, so that the browser need not keep it

    def initial(self) -> dict[str, Any]:
        """Return the first draft: a document as JSON data."""
        raise NotImplementedError

    def initial_view(self) -> dict[str, str]:
        """Return the state that is not part of the document, such as the open tab."""
        return {}

    def results(self, document: Any) -> dict[str, Any]:
        """Return the context that needs a valid document. An `InputError` is shown at its field."""
        raise NotImplementedError

    def context(self, results: dict[str, Any]) -> dict[str, Any]:
        """Return the context that is needed with or without `results`."""
        return {}

    @property
    def user(self) -> Any:
        """The one whose materials, climates and assemblies the draft may name."""
        return self.request.user

    def data(self) -> Any:
        """Return the draft as the JSON that the API would take."""
        return plain(self.draft.spec, self.draft.data)

    def read(self) -> Any:
        """Return the draft as a document, or raise `InputError`."""
        return read_document(self.document, self.data(), self.user)

    @method_decorator(never_cache)  # or the back button would show figures from before a save
    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        self.draft, self.view = Draft(spec_of(self.document), self.initial(), self.user), self.initial_view()
        html = self._render([])
        state = {
            "draft": self.draft.data,
            "view": self.view,
            "remember": self.remember and not self.read_only,
        }
        context = {"live": html, "state": state, "title": self.title, "section": self.section}
        return render(request, self.page_template, context)

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        try:
            sent = read(LiveRequest, parse_json(request))
        except InputError as error:
            return _bad_request(str(error))
        try:
            return self._answer(sent)
        except RecursionError:  # reading a draft takes less of the stack than writing it
            return _bad_request("The draft is nested too deeply.")

    def _answer(self, sent: LiveRequest) -> HttpResponse:
        self.draft, self.view = Draft(spec_of(self.document), sent.draft, self.user), sent.view
        refusals: list[Problem] = []
        for change in sent.changes:
            try:
                with unit_system(change.units or current_system()):
                    self.apply(change)
            except InputError as error:
                refusals += error.problems
            except RateLimitError as error:
                refusals.append(Problem("", "rate_limited", str(error)))
            if self.redirect:
                break
        if self.read_only:
            self.draft.data = self.initial()
        html = "" if self.redirect else str.__str__(self._render(refusals))  # msgspec takes no SafeString
        reply = {"html": html, "draft": self.draft.data, "view": self.view}
        outcome = {"focus": self.focus, "redirect": self.redirect, "stored": self.stored}
        return HttpResponse(msgspec.json.encode(reply | outcome), content_type="application/json")

    def _render(self, refusals: list[Problem]) -> str:
        results, problems = {}, []
        try:
            results = self.results(self.read())
        except InputError as error:
            problems = error.problems
        shown = list(dict.fromkeys([*refusals, *problems]))
        self.form = Field(
            self.draft.spec, "", self.draft.data, {p.field: p.message for p in shown}, self.user
        )
        context = {
            **results,
            **self.context(results),
            "form": self.form,
            "view": self.view,
            "page": self,
            "stale": bool(problems),
            "problems": [(self.form.whereabouts(problem.field), problem.message) for problem in shown],
        }
        return render_to_string("frontend/live_part.html", context, self.request)

    def apply(self, change: UserChange) -> None:
        """An action that this page does not have changes nothing."""
        rows = change.path.rpartition(".")[0] if change.action in _MOVING_ROWS else change.path
        # The control may have belonged to a row that has gone.
        with suppress(LookupError), ExitStack() as following:
            for number in self.row_numbers.get(rows, "").split():
                following.enter_context(self.draft.following(rows, number))
            if action := getattr(self, f"do_{change.action}", None):
                action(change.path, change.value)

    def do_enter(self, path: str, value: str | bool) -> None:
        self.draft.enter(path, value)

    def do_put(self, path: str, value: str) -> None:
        """Store the JSON in the control's value, such as a remedy's new thickness. With no path, a whole draft."""
        with suppress(msgspec.MsgspecError, RecursionError):
            if path:
                self.draft.put(path, msgspec.json.decode(str(value)))
            else:
                self.draft.data = msgspec.json.decode(str(value), type=dict)

    def do_insert(self, path: str, value: str) -> None:
        """Add a row: the JSON in the control's value, or an empty one."""
        self.draft.insert(path)
        self.do_put(path, value)

    def do_remove(self, path: str, value: str) -> None:
        self.draft.remove(path)

    def do_copy(self, path: str, value: str) -> None:
        self.draft.copy(path)

    def do_move(self, path: str, value: str) -> None:
        rows = path.rpartition(".")[0]
        self.focus = control_id(f"{rows}.{self.draft.move(path, read(int, value))}")

    def do_view(self, path: str, value: str) -> None:
        self.view[path] = str(value)
