from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth import views as auth_views
from django.contrib.auth.decorators import login_not_required, login_required
from django.contrib.messages.views import SuccessMessageMixin
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse, reverse_lazy
from django.utils.decorators import method_decorator
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST
from django.views.generic import FormView

from calc.engine.core.messages import sentence
from envelope.accounts.links import opens_setup
from envelope.accounts.models import Token
from envelope.web.rate_limits import RateLimitError, account_attempt
from frontend.accounts import forms


class Page(FormView):
    """A page of one form. At a rate limit it keeps what was typed."""

    template_name = "frontend/accounts/page.html"
    heading: str
    button: str
    counted_as = ""  # the name under which each submission counts as an attempt

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        try:
            if self.counted_as:
                account_attempt(request, self.counted_as)
            return super().post(request, *args, **kwargs)
        except RateLimitError as error:
            messages.error(request, f"{error.detail}")
            unbound = self.get_form_kwargs() | {"data": None, "files": None, "initial": request.POST.dict()}
            context = self.get_context_data(form=self.get_form_class()(**unbound))
            return self.render_to_response(context, status=429, headers={"Retry-After": error.wait})


class Door(auth_views.RedirectURLMixin, Page):
    """A way in, which returns the user to `?next=` unless that is another way in."""

    next_page = "/"

    def get_success_url(self) -> str:
        url = super().get_success_url()
        return "/" if url.startswith(tuple(map(reverse, ["sign-in", "sign-up", "password-reset"]))) else url


class SignIn(Door, auth_views.LoginView):
    template_name = "frontend/accounts/sign_in.html"
    heading = button = "Sign in"

    def sign_up_open(self) -> bool:
        return settings.SIGN_UP


@method_decorator(login_not_required, "dispatch")
class NewAccount(Door):
    form_class = forms.SignUpForm
    button = "Create account"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(next=self.get_redirect_url(), **kwargs)

    def form_valid(self, form: forms.SignUpForm) -> HttpResponse:
        login(self.request, form.save())
        return super().form_valid(form)


class SignUp(NewAccount):
    template_name = "frontend/accounts/sign_up.html"
    heading = "Create an account"
    counted_as = "sign-up"

    def get_form_class(self) -> Any:
        if not settings.SIGN_UP:
            raise PermissionDenied("Sign-up is closed on this site. Ask its administrator for an account.")
        return super().get_form_class()


class Setup(NewAccount):
    template_name = "frontend/accounts/setup.html"
    heading = "Create the administrator"

    def get_form_class(self) -> Any:
        if not opens_setup(self.kwargs["key"]):
            raise PermissionDenied(
                "This link is used up or has expired. While there is no administrator, each start prints a new one."
            )
        return super().get_form_class()

    def form_valid(self, form: forms.SignUpForm) -> HttpResponse:
        form.instance.is_staff = form.instance.is_superuser = True
        messages.success(
            self.request, "You are the administrator. The admin panel is in the menu under your name."
        )
        return super().form_valid(form)


class PasswordChange(Page, SuccessMessageMixin, auth_views.PasswordChangeView):
    form_class = forms.PasswordChangeForm
    heading = "Change your password"
    button = "Change password"
    counted_as = "password check"
    success_url = reverse_lazy("account")
    success_message = "Your password is changed, and your other browsers are signed out."


class PasswordReset(Page, SuccessMessageMixin, auth_views.PasswordResetView):
    template_name = "frontend/accounts/password_reset.html"
    email_template_name = "frontend/accounts/password_reset_mail.txt"
    subject_template_name = "frontend/accounts/password_reset_subject.txt"
    heading = "Forgot your password?"
    button = "Send the link"
    counted_as = "password reset"
    success_url = reverse_lazy("sign-in")
    success_message = "If an account has that address, a link to set a new password is on its way."

    def sends_mail(self) -> bool:
        return settings.SENDS_MAIL

    def form_valid(self, form: Any) -> HttpResponse:
        return super().form_valid(form) if self.sends_mail() else self.form_invalid(form)


class PasswordSet(Page, SuccessMessageMixin, auth_views.PasswordResetConfirmView):
    template_name = "frontend/accounts/password_set.html"
    form_class = forms.SetPasswordForm
    heading = "Set a new password"
    button = "Set password"
    post_reset_login = True
    success_url = reverse_lazy("account")
    success_message = "Your new password is set."


@method_decorator(login_required, "dispatch")
class EmailChange(Page):
    form_class = forms.EmailForm
    heading = "Change your email address"
    button = "Save"
    counted_as = "password check"

    def get_form_kwargs(self) -> dict[str, Any]:
        return super().get_form_kwargs() | {"instance": self.request.user}

    def form_valid(self, form: forms.EmailForm) -> HttpResponse:
        form.save()
        messages.success(self.request, "Your email address is saved.")
        return redirect("account")


@login_required
@never_cache
def account(request: HttpRequest) -> HttpResponse:
    """A new key is shown in the reply itself: a redirect would have to store it somewhere."""
    form = forms.TokenForm(request.POST if request.method == "POST" else None)
    issued = None
    if form.is_valid():
        issued = Token.issue(request.user, form.cleaned_data["name"])
        form = forms.TokenForm()
    context = {"form": form, "issued": issued, "tokens": Token.objects.visible_to(request.user)}
    return render(request, "frontend/accounts/account.html", context)


@login_required
@require_POST
def revoke_token(request: HttpRequest, id: str) -> HttpResponse:
    token = get_object_or_404(Token.objects.visible_to(request.user), id=id)
    token.delete()
    messages.success(request, sentence("The token “{name}” is revoked.", name=token.name))
    return redirect("account")
