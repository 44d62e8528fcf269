"""Every route. Those under /api/v1/ are public; those under /_/ serve the pages and may change."""

from importlib.metadata import version

from django.urls import path, re_path
from ninja.openapi.docs import Swagger

from arealambert.car import routes as car_routes
from arealambert.deeds import api as deeds_api
from arealambert.farm import api as farm_api
from arealambert.farm import routes as farm_routes
from arealambert.files import api as files_api
from arealambert.files import routes as files_routes
from arealambert.lab import views as lab
from arealambert.live import routes as live_routes
from arealambert.offline import views as offline
from arealambert.parcels import admin, versions_api
from arealambert.parcels import api as parcels_api
from arealambert.parcels import routes as parcels_routes
from arealambert.places import routes as places_routes
from arealambert.rooms import routes as rooms_routes
from arealambert.rooms import views as rooms
from arealambert.survey import api as survey_api
from arealambert.survey import routes as survey_routes
from arealambert.survey import views as survey
from arealambert.web import errors
from arealambert.web.api import build_api
from arealambert.web.qr import qr_code
from arealambert.workbench import api as workbench_api
from arealambert.workbench import repairs as repairs_routes
from arealambert.workbench import views as workbench
from arealambert.workbench.tabs import deed_field as deed_routes
from arealambert.workbench.tabs import routes as tabs_routes
from arealambert.workbench.tabs import sides as sides_routes

public = build_api(
    title="AreaLambert",
    version=version("arealambert"),
    description="True areas on the ellipsoid. Coordinates are longitude, latitude and optional height.",
    urls_namespace="api",
    docs=Swagger(settings={"validatorUrl": None}),
)
public.add_router("", workbench_api.router)
public.add_router("", parcels_api.router)
public.add_router("", files_api.router)
public.add_router("", deeds_api.router)
public.add_router("", farm_api.router)
public.add_router("", versions_api.router)
public.add_router("", survey_api.router)

private = build_api(urls_namespace="private", docs_url=None, openapi_url=None)
private.add_router("", parcels_routes.router)
private.add_router("", places_routes.router)
private.add_router("", car_routes.router)
private.add_router("", tabs_routes.router)
private.add_router("", deed_routes.router)
private.add_router("", sides_routes.router)
private.add_router("", files_routes.router)
private.add_router("", farm_routes.router)
private.add_router("", repairs_routes.router)
private.add_router("", live_routes.router)
private.add_router("", rooms_routes.router)
private.add_router("", survey_routes.router)

urlpatterns = [
    path("", workbench.new_parcel, name="home"),
    path("p/<slug:id>", workbench.saved_parcel, name="parcel"),
    path("p/<slug:id>.<slug:extension>", workbench.parcel_file, name="parcel-file"),
    path("p/<slug:id>/embed", workbench.embedded_parcel),
    path("p/<slug:id>/preview.png", workbench.preview),
    path("p/<slug:id>/v/<int:version>", workbench.saved_parcel, name="version"),
    path("p/<slug:id>/v/<int:version>.<slug:extension>", workbench.parcel_file),
    path("p/<slug:id>/v/<int:version>/preview.png", workbench.preview),
    path("mine", workbench.my_parcels, name="mine"),
    path("survey", survey.survey, name="survey"),
    path("lab", lab.lab, name="lab"),
    re_path(r"^lab/(left|right|figure)\.(svg|png)$", lab.figure),
    # Pupils type these, on phones that capitalise.
    re_path(r"^[rR]/?$", rooms.enter, name="rooms-enter"),
    re_path(r"^[rR]/(?P<typed>[^/]+)/?$", rooms.room, name="room"),
    path("r/<typed>/board", rooms.board, name="room-board"),
    path("api/v1/", public.urls),
    path("admin/", admin.site.urls),
    path("manifest.webmanifest", offline.manifest, name="manifest"),
    path("service-worker.js", offline.service_worker),
    path("_/offline/parcel", workbench.any_parcel, name="any-parcel"),
    path("_/offline/no-signal", offline.no_signal, name="no-signal"),
    path("_/ping", offline.ping),
    path("_/qr.svg", qr_code),
    path("_/", private.urls),
]
handler400 = errors.bad_request
handler404 = errors.not_found
handler500 = errors.server_error
