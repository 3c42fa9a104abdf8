"""Settings, from the environment. With none set, Envelope runs on SQLite in the user's data folder."""

import os
import secrets
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from zoneinfo import ZoneInfo

import environ
from django.core.exceptions import ImproperlyConfigured
from filelock import FileLock
from platformdirs import user_data_dir

from calc.engine.core import limits
from envelope.data_folder import keep_private, private_database

env = environ.Env()

# Read when NumPy loads, which is after this. At our sizes more threads gain nothing, and they stall under load.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

HOME = Path(env("ENVELOPE_HOME", default="") or user_data_dir("envelope", appauthor=False)).resolve()
keep_private(HOME)
REDIS_URL = env("REDIS_URL", default="")
if REDIS_URL and urlsplit(REDIS_URL).scheme not in ("redis", "rediss"):
    raise ImproperlyConfigured("REDIS_URL must be like redis://host:6379/0")


def _kept_secret() -> str:
    path = HOME / "secret-key"
    with FileLock(HOME / "secret-key.lock"):
        if not path.exists() or not path.read_text("utf-8"):
            path.touch(mode=0o600)
            path.write_text(secrets.token_urlsafe(50), "utf-8")
        return path.read_text("utf-8")


def _switch(name: str, default: bool) -> bool:
    """Refuse a misspelt value, which would otherwise leave a site open without a word."""
    answers = {"": default} | dict.fromkeys(["true", "yes", "on", "1"], True)
    answers |= dict.fromkeys(["false", "no", "off", "0"], False)
    text = env(name, default="").lower()
    if text not in answers:
        raise ImproperlyConfigured(f"{name} must be true or false, not {text!r}")
    return answers[text]


SECRET_KEY = os.environ.get("ENVELOPE_SECRET_KEY") or _kept_secret()
DEBUG = _switch("ENVELOPE_DEBUG", False)
THREADS = limits.limit("THREADS", 8)
PROCESSES = limits.limit("PROCESSES", 1)

PUBLIC_URL = env("ENVELOPE_URL", default="").rstrip("/")
_public = urlsplit(PUBLIC_URL)
if PUBLIC_URL and (_public.scheme not in ("http", "https") or not _public.hostname or _public.path):
    raise ImproperlyConfigured(f"ENVELOPE_URL must be like https://envelope.example.com, not {PUBLIC_URL!r}")
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *env.list("ENVELOPE_HOSTS", default=[])]
if _public.hostname:
    ALLOWED_HOSTS.append(_public.hostname)
    CSRF_TRUSTED_ORIGINS = [PUBLIC_URL]

# Envelope does not speak TLS itself, so an https address means that a proxy stands in front.
PROXIES = env.int("ENVELOPE_PROXIES", default=1 if _public.scheme == "https" else 0)
if PROXIES < 0:
    raise ImproperlyConfigured(f"ENVELOPE_PROXIES must be 0 or more, not {PROXIES}")
if PROXIES:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
if _public.scheme == "https":
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_SSL_HOST = _public.netloc
    SECURE_REDIRECT_EXEMPT = ["^healthz$"]
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    # HSTS for subdomains, and preloading, bind hosts that are not ours.
    SILENCED_SYSTEM_CHECKS = ["security.W005", "security.W021"]

INSTALLED_APPS = [
    "frontend",
    "envelope",
    "envelope.accounts",
    "envelope.assemblies",
    "envelope.climates",
    "envelope.codes",
    "envelope.exchange",
    "envelope.plans",
    "envelope.projects",
    "envelope.reports",
    "envelope.runs",
    "envelope.tasks",
    "materials",
    "calc",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django_filters",
    "django_htmx",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "rest_framework",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "envelope.web.middleware.ContentSecurityPolicy",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "envelope.web.logs.request_log",
    "envelope.web.middleware.Outages",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "envelope.web.middleware.SlashForPages",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "envelope.web.units.unit_system_middleware",
    "envelope.web.rate_limits.processor_time",
    "envelope.web.middleware.Screening",
    "envelope.web.middleware.AccountRequired",
]
ROOT_URLCONF = "envelope.urls"
WSGI_APPLICATION = "envelope.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    }
]

if env("DATABASE_URL", default=""):
    if urlsplit(env("DATABASE_URL")).scheme not in ("postgres", "postgresql", "sqlite"):
        raise ImproperlyConfigured("DATABASE_URL must be like postgres://user:password@host:5432/name")
    DATABASES = {"default": env.db("DATABASE_URL")}
else:
    _file = private_database(HOME / "envelope.sqlite3")
    DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": _file}}
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # Writers queue for the lock at once, instead of failing when a read turns into a write.
    DATABASES["default"]["OPTIONS"] = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
        "init_command": "PRAGMA journal_mode=WAL",
    }
DATABASES["default"] |= {"CONN_MAX_AGE": 60, "CONN_HEALTH_CHECKS": True}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = ["envelope.accounts.backend.Backend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("MinimumLength", "UserAttributeSimilarity", "CommonPassword", "NumericPassword")
]
LOGIN_URL = "sign-in"
LOGIN_REDIRECT_URL = LOGOUT_REDIRECT_URL = "/"
CSRF_FAILURE_VIEW = "envelope.web.refusals.stale_form"
SIGN_UP = _switch("ENVELOPE_SIGN_UP", True)
REQUIRE_ACCOUNT = _switch("ENVELOPE_REQUIRE_ACCOUNT", False)

SENDS_MAIL = bool(env("ENVELOPE_MAIL_URL", default=""))
if SENDS_MAIL:
    globals().update(env.email_url("ENVELOPE_MAIL_URL"))
DEFAULT_FROM_EMAIL = env("ENVELOPE_MAIL_FROM", default="") or f"envelope@{_public.hostname or 'localhost'}"
EMAIL_TIMEOUT = 10

RATES = {  # requests a minute
    ("user", "ordinary"): limits.limit("RATE", 12_000),
    ("user", "costly"): limits.limit("COSTLY_RATE", 1_200),
    ("visitor", "ordinary"): limits.limit("VISITOR_RATE", 6_000),
    ("visitor", "costly"): limits.limit("VISITOR_COSTLY_RATE", 60),
}
VISITOR_SECONDS = limits.limit("VISITOR_SECONDS", 40)  # of processor time a minute, in slow requests
VISITOR_BATCH = min(limits.limit("VISITOR_BATCH", 10_000), limits.BATCH)
VISITOR_BATCH_2D = min(limits.limit("VISITOR_BATCH_2D", 100), limits.BATCH_2D)
SIGN_IN_RATE = limits.limit("SIGN_IN_RATE", 10)
_IN_MEMORY = "django.core.cache.backends.locmem.LocMemCache"
CACHES: dict[str, dict[str, Any]] = {
    "default": {"BACKEND": _IN_MEMORY},
    "rates": {"BACKEND": _IN_MEMORY, "LOCATION": "rates", "OPTIONS": {"MAX_ENTRIES": 50_000}},
    "shared_rates": {"BACKEND": "envelope.web.shared_counts.FileCounts", "LOCATION": HOME / "rates.sqlite3"},
}
if REDIS_URL:
    CACHES["shared_rates"] = {
        "BACKEND": "django.core.cache.backends.redis.RedisCache",
        "LOCATION": REDIS_URL,
        "KEY_PREFIX": "envelope-rates",
        "OPTIONS": {"socket_connect_timeout": 0.25, "socket_timeout": 0.25},
    }

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "filters": {"hide_paths": {"()": "envelope.web.logs.HidePaths"}},
    "formatters": {"line": {"format": "%(asctime)s %(levelname)s %(name)s: %(message)s"}},
    "handlers": {
        "stderr": {"class": "logging.StreamHandler", "formatter": "line", "filters": ["hide_paths"]}
    },
    "root": {"handlers": ["stderr"], "level": env("ENVELOPE_LOG_LEVEL", default="warning").upper()},
    "loggers": {
        "django": {"level": "WARNING"},
        "django.request": {"level": "ERROR"},  # refusals are in envelope.requests
        "waitress": {"level": "WARNING"},
        "waitress.queue": {"level": "ERROR"},
    },
}

LANGUAGE_CODE = "en-gb"
USE_I18N = False
TIME_ZONE = env("ENVELOPE_TIME_ZONE", default="UTC")
try:
    ZoneInfo(TIME_ZONE)  # Django checks this only where the system has a folder of zones, which Windows lacks
except (KeyError, OSError, ValueError):
    raise ImproperlyConfigured(f"ENVELOPE_TIME_ZONE must be like Europe/London, not {TIME_ZONE!r}") from None

STATIC_URL = "static/"
WHITENOISE_USE_FINDERS = True  # served from the packages, so there is no collectstatic step
WHITENOISE_AUTOREFRESH = DEBUG
DATA_UPLOAD_MAX_MEMORY_SIZE = limits.UPLOAD_BYTES
DATA_UPLOAD_MAX_NUMBER_FIELDS = 20_000  # the preview of a large import

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "envelope.accounts.authentication.TokenAuthentication",  # first, so that a visitor gets a 401
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_THROTTLE_CLASSES": ["envelope.web.rate_limits.Throttle"],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_PARSER_CLASSES": ["envelope.web.codec.JsonParser"],
    "DEFAULT_RENDERER_CLASSES": ["envelope.web.codec.JsonRenderer"],
    "DEFAULT_PAGINATION_CLASS": "envelope.api.paging.Paging",
    "DEFAULT_FILTER_BACKENDS": [
        "django_filters.rest_framework.DjangoFilterBackend",
        "rest_framework.filters.SearchFilter",
    ],
    "DEFAULT_SCHEMA_CLASS": "envelope.api.openapi.Schema",
    "EXCEPTION_HANDLER": "envelope.web.refusals.api_refusal",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Envelope",
    "DESCRIPTION": (
        "Thermal design of building envelopes. A bare number is SI; any quantity may also be a string with its "
        'unit, such as `"3.5 in"`. Layers run from outside to inside.'
    ),
    "VERSION": "1",
    "OAS_VERSION": "3.1.0",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SERVE_INCLUDE_SCHEMA": False,
    "POSTPROCESSING_HOOKS": [],  # enums stay where they are used
    # The list of hundreds of models starts folded, since it is slow to draw.
    "SWAGGER_UI_SETTINGS": {"deepLinking": False, "defaultModelsExpandDepth": 0},
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
}
