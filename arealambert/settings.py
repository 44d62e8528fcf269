"""All settings, read from the environment. docs/deployment.md lists the variables."""

from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from arealambert import environment as env
from arealambert.web.fingerprint import fingerprint

PACKAGE_DIR = Path(__file__).parent
# A wheel holds templates/ and static/ inside the package; a checkout has them beside it.
_PAGES_DIR = PACKAGE_DIR if (PACKAGE_DIR / "templates/base.html").exists() else PACKAGE_DIR.parent
STATIC_SOURCE_DIR = _PAGES_DIR / "static"
DATA_DIR = env.data_dir()

DEBUG = env.flag("DEBUG")
SECRET_KEY = env.secret_key(DATA_DIR)
PUBLIC_URL = env.public_url()
LAN_HOST = env.text("LAN_HOST")
ALLOWED_HOSTS = [
    "localhost",
    "127.0.0.1",
    "[::1]",
    *env.items("HOSTS"),
    *filter(None, [urlsplit(PUBLIC_URL).hostname, LAN_HOST]),
]
NINJA_NUM_PROXIES = env.count("PROXIES", 0)
if NINJA_NUM_PROXIES:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
# Over plain HTTP, browsers ignore this header and report an error.
SECURE_CROSS_ORIGIN_OPENER_POLICY = "same-origin" if PUBLIC_URL.startswith("https:") else None
if PUBLIC_URL.startswith("https:"):
    # With no proxy to say that a request was secure, the redirect would never end.
    SECURE_SSL_REDIRECT = NINJA_NUM_PROXIES > 0
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = True
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = env.flag("HSTS_WHOLE_DOMAIN")
    CSRF_TRUSTED_ORIGINS = [PUBLIC_URL]

INSTALLED_APPS = [
    "django.contrib.admin.apps.SimpleAdminConfig",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "leaflet",
    "ninja",
    "arealambert.web",
    "arealambert.parcels",
    "arealambert.live",
    "arealambert.rooms",
]
MIDDLEWARE = [
    "arealambert.server.health.Health",
    "arealambert.server.heavy.HeavyRequests",
    "django.middleware.security.SecurityMiddleware",
    "django.middleware.gzip.GZipMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "arealambert.web.security.ContentSecurityPolicy",
    "arealambert.web.language.LanguageSwitch",
    "arealambert.web.errors.WrongVerbInJson",
]
ROOT_URLCONF = "arealambert.urls"
WSGI_APPLICATION = "arealambert.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [_PAGES_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
            "builtins": ["django.templatetags.i18n", "django.templatetags.static", "arealambert.web.tags"],
        },
    }
]

DATABASES = {"default": env.database(DATA_DIR)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
AUTH_PASSWORD_VALIDATORS = [{"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator"}]

REDIS_URL = env.redis_url()
CACHES: dict[str, Any] = {
    "default": {"BACKEND": "django.core.cache.backends.locmem.LocMemCache", "OPTIONS": {"MAX_ENTRIES": 20_000}}
}
CHANNEL_LAYERS: dict[str, Any] = {"default": {"BACKEND": "channels.layers.InMemoryChannelLayer"}}
if REDIS_URL:
    _IMPATIENT = {"socket_connect_timeout": 0.5, "socket_timeout": 0.5}
    CACHES["default"] = {
        "BACKEND": "arealambert.web.cache.ForgivingRedisCache",
        "LOCATION": REDIS_URL,
        "OPTIONS": _IMPATIENT,
    }
    # The other Redis layer blocks on a read, which redis-py 8 times out while a socket is idle.
    CHANNEL_LAYERS["default"] = {
        "BACKEND": "channels_redis.pubsub.RedisPubSubChannelLayer",
        "CONFIG": {"hosts": [REDIS_URL]},
    }

LANGUAGE_CODE = "pt-br" if env.text("LANGUAGE").lower().startswith("pt") else "en"
LANGUAGES = [("en", "English"), ("pt-br", "Português")]
LOCALE_PATHS = [PACKAGE_DIR / "locale"]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
TIME_ZONE = "UTC"

STATICFILES_DIRS = [STATIC_SOURCE_DIR]
# The address changes whenever any file does, so browsers may keep them all for ever.
STATIC_URL = f"/static/{fingerprint(STATIC_SOURCE_DIR)}/"

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "%(asctime)s %(levelname)s %(name)s: %(message)s"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {"django": {"handlers": [], "level": "ERROR"}, "channels_redis": {"level": "CRITICAL"}},
}

MAX_BODY_BYTES = DATA_UPLOAD_MAX_MEMORY_SIZE = env.count("MAX_BODY_MB", 25) * 2**20
MAX_VERTICES = env.count("MAX_VERTICES", 200_000)
MAX_UNPACKED_BYTES = env.count("MAX_UNPACKED_MB", 200) * 2**20
MAX_ARCHIVE_DEPTH = env.count("MAX_ARCHIVE_DEPTH", 2)
MAX_PARCELS = env.count("MAX_PARCELS", 50_000)
IMPORT_SECONDS = env.count("IMPORT_SECONDS", 120)
IMPORT_MEMORY_MB = env.count("IMPORT_MEMORY_MB", 1500)
IMPORTS_PER_MINUTE = env.count("IMPORTS_PER_MINUTE", 600)
NEW_PARCELS_PER_HOUR = env.count("NEW_PARCELS_PER_HOUR", 2000)
SAVES_PER_MINUTE = env.count("SAVES_PER_MINUTE", 6000)
# A class shares one address, and each pupil opens a socket on every page that the teacher goes to.
SOCKETS_PER_MINUTE = env.count("SOCKETS_PER_MINUTE", 10_000)
NEW_ROOMS_PER_HOUR = env.count("NEW_ROOMS_PER_HOUR", 200)
WRONG_CODES_PER_MINUTE = env.count("WRONG_CODES_PER_MINUTE", 100)
ROOM_PUPILS = env.count("ROOM_PUPILS", 500)
ROOM_HOURS = env.count("ROOM_HOURS", 24)
LOOK_SECONDS = env.count("LOOK_SECONDS", 2)
HEAVY_WORKERS = env.count("HEAVY_WORKERS", 2)
HEAVY_SECONDS = env.count("HEAVY_SECONDS", 120)
HEAVY_MEMORY_MB = env.count("HEAVY_MEMORY_MB", 1500)
UNDELETE_DAYS = env.count("UNDELETE_DAYS", 30)

LEAFLET_CONFIG = {"TILES": [], "RESET_VIEW": False, "NO_GLOBALS": False, "MIN_ZOOM": 1, "MAX_ZOOM": 22}
MAP_START = {"lat": -24.185, "lon": -53.028, "zoom": 13}  # Goioerê, Paraná

_ESRI_TILE = "tile/{z}/{y}/{x}"
if _ESRI_KEY := env.text("ESRI_KEY"):
    _ESRI_IMAGERY = (
        f"https://ibasemaps-api.arcgis.com/arcgis/rest/services/World_Imagery/MapServer/{_ESRI_TILE}?token={_ESRI_KEY}"
    )
    _ESRI_LABELS = (
        "https://static-map-tiles-api.arcgis.com/arcgis/rest/services/static-basemap-tiles-service/v1"
        f"/arcgis/imagery/labels/static/{_ESRI_TILE}?token={_ESRI_KEY}"
    )
    _ESRI_LABEL_CREDIT = "TomTom, Garmin, FAO, NOAA, USGS, © OpenStreetMap"
else:
    _ESRI_SERVICES = "https://server.arcgisonline.com/arcgis/rest/services"
    _ESRI_IMAGERY = f"{_ESRI_SERVICES}/World_Imagery/MapServer/{_ESRI_TILE}"
    _ESRI_LABELS = (
        f"{_ESRI_SERVICES}/Reference/World_Transportation/MapServer/{_ESRI_TILE} "
        f"{_ESRI_SERVICES}/Reference/World_Boundaries_and_Places/MapServer/{_ESRI_TILE}"
    )
    _ESRI_LABEL_CREDIT = "HERE, Garmin, © OpenStreetMap"
_SATELLITE_URL = env.text("SATELLITE_TILES", _ESRI_IMAGERY)
_IMAGERY_IS_ESRIS = (urlsplit(_SATELLITE_URL).hostname or "").endswith((".arcgis.com", ".arcgisonline.com"))
# A site with imagery of its own sends its visitors to Esri only if its operator says so.
_LABEL_URLS = env.text("LABEL_TILES", _ESRI_LABELS if _IMAGERY_IS_ESRIS else "")
LABEL_LAYER: dict[str, Any] = {
    "urls": _LABEL_URLS.split(),
    "credit": env.text("LABEL_CREDIT", _ESRI_LABEL_CREDIT if "arcgis" in _LABEL_URLS else ""),
    "deepest": env.count("LABEL_ZOOM", 18),
    "pixels": 512 if "/static-basemap-tiles-service/" in _LABEL_URLS else 256,
}
TILE_LAYERS: dict[str, dict[str, Any]] = {
    "satellite": {
        "url": _SATELLITE_URL,
        "credit": env.text(
            "SATELLITE_CREDIT", "Powered by Esri | Esri, Vantor, Earthstar Geographics, GIS User Community"
        ),
        # Over most of rural Brazil the imagery ends here, and asking for deeper tiles only costs time.
        "deepest": env.count("SATELLITE_ZOOM", 18),
    },
    "street": {
        "url": env.text("STREET_TILES", "https://tile.openstreetmap.org/{z}/{x}/{y}.png"),
        "credit": env.text("STREET_CREDIT", '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a>'),
        "deepest": env.count("STREET_ZOOM", 19),
    },
}
GEOCODER_URL = env.text("GEOCODER", "https://nominatim.openstreetmap.org/search")
GEOCODER_CONTACT = env.text("CONTACT")
CAR_SERVICE = env.text("CAR_SERVICE", "https://geoserver.car.gov.br/geoserver/sicar/wfs")
CAR_SECONDS = env.count("CAR_SECONDS", 20)
CAR_SEARCHES_PER_MINUTE = env.count("CAR_SEARCHES_PER_MINUTE", 30)
