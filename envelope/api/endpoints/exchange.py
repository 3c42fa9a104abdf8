"""`imports/`, and the exports of an assembly or a project."""

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calc.engine.core.reading import read
from calc.engine.files.text import ENCODINGS
from envelope.api.bodies import (
    examples,
    refuse_unknown,
)
from envelope.assemblies.models import SavedAssembly
from envelope.exchange.archive import Archive, archive_of_design, archive_of_project
from envelope.exchange.choices import ImportChoices
from envelope.exchange.exports import idf_file, json_file
from envelope.exchange.preview import ImportPreview
from envelope.exchange.work import Imported, import_work, preview_work, reading_work
from envelope.exchange.work import (
    ImportedObject as ImportedObject,
)  # it was released under this module's name
from envelope.projects.models import Project
from envelope.tasks.work import Work, outcome_of

EXAMPLE_CHOICES = {"token": "the-token-of-a-preview", "climate": "chicago-il-united-states"}


class ModelUpload(serializers.Serializer):
    file = serializers.FileField(help_text="IDF, epJSON, gbXML, IFC, or JSON that Envelope exported.")
    encoding = serializers.ChoiceField(ENCODINGS, required=False, help_text="By default, it is detected.")


def work_on_upload(request: Request) -> Work:
    refuse_unknown(request, list(ModelUpload().fields))
    return reading_work(request.FILES.get("file"), request.user, request.POST.get("encoding") or None)


class Imports(APIView):
    parser_classes = [MultiPartParser]
    costly = True

    @extend_schema(request=ModelUpload, responses=ImportPreview)
    def post(self, request: Request) -> Response:
        """Read a file and say what it would import. Nothing is stored."""
        return Response(outcome_of(work_on_upload(request)))


class AcceptImport(APIView):
    costly = True

    @extend_schema(
        request=ImportChoices,
        responses={200: ImportPreview, 201: Imported},
        examples=examples(EXAMPLE_CHOICES),
    )
    def post(self, request: Request) -> Response:
        """Store what a preview showed, all or nothing. Send its `token`, and any choices that differ from it."""
        choices = read(ImportChoices, request.data)
        if choices.dry_run:
            return Response(outcome_of(preview_work(choices, request.user)))
        return Response(outcome_of(import_work(choices, request.user)), 201)


def _assembly(request: Request, id: str) -> SavedAssembly:
    return get_object_or_404(SavedAssembly.objects.visible_to(request.user), id=id)


class AssemblyIdf(APIView):
    @extend_schema(responses={(200, "text/plain"): OpenApiTypes.STR})
    def get(self, request: Request, id: str) -> HttpResponse:
        """The assembly as an EnergyPlus construction with the same U-value and heat capacity, without the films."""
        return idf_file(_assembly(request, id).design)


class AssemblyJson(APIView):
    @extend_schema(responses=Archive)
    def get(self, request: Request, id: str) -> HttpResponse:
        """The assembly with its material values and its climate, always in SI, for `imports/`."""
        saved = _assembly(request, id)
        return json_file(archive_of_design(saved.design, saved.owner), saved.name)


class ProjectJson(APIView):
    costly = True

    @extend_schema(responses=Archive)
    def get(self, request: Request, id: str) -> HttpResponse:
        """The project with its variants, assemblies, climates and calculations, always in SI, for `imports/`."""
        project = get_object_or_404(Project.objects.visible_to(request.user), id=id)
        return json_file(archive_of_project(project), project.name)


urlpatterns = [
    path("imports/", Imports.as_view(), name="imports"),
    path("imports/accept/", AcceptImport.as_view(), name="accept-import"),
    path("assemblies/<slug:id>/export.idf", AssemblyIdf.as_view(), name="assembly-idf"),
    path("assemblies/<slug:id>/export.json", AssemblyJson.as_view(), name="assembly-json"),
    path("projects/<slug:id>/export.json", ProjectJson.as_view(), name="project-json"),
]
