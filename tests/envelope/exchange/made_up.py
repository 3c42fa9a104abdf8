"""Small gbXML and IFC files, written to order."""

import pytest

PANEL = {"Panel": [("Board", 0.1, 0.2)]}


def flat(z, up=True, x=0):
    """A square of 10 m."""
    corners = [(x, 0, z), (x + 10, 0, z), (x + 10, 10, z), (x, 10, z)]
    return corners if up else corners[::-1]


def upright(x=0, east=True):
    """A wall of 10 × 3 m."""
    corners = [(x, 0, 0), (x, 10, 0), (x, 10, 3), (x, 0, 3)]
    return corners if east else corners[::-1]


def gbxml(*surfaces, constructions=PANEL, unheated="", stated_u=None):
    """Each surface is its type, its spaces (a letter each), its corners and perhaps its construction."""
    parts = [
        '<gbXML lengthUnit="Meters"><Location><Latitude>51.5</Latitude><Longitude>-0.1</Longitude></Location>'
    ]
    for space in sorted({space for surface in surfaces for space in surface[1]}):
        parts.append(
            f'<Space id="{space}" conditionType="{"Unconditioned" if space in unheated else "Heated"}"/>'
        )
    for number, (kind, spaces, corners, *made_of) in enumerate(surfaces):
        construction = made_of[0] if made_of else "Panel"
        parts.append(f'<Surface id="s{number}" surfaceType="{kind}" constructionIdRef="{construction}">')
        parts += [f'<AdjacentSpaceId spaceIdRef="{space}"/>' for space in spaces]
        parts.append("<PlanarGeometry><PolyLoop>")
        for corner in corners:
            coordinates = "".join(f"<Coordinate>{value}</Coordinate>" for value in corner)
            parts.append(f"<CartesianPoint>{coordinates}</CartesianPoint>")
        parts.append("</PolyLoop></PlanarGeometry></Surface>")
    stated = f'<U-value unit="WPerSquareMeterK">{stated_u}</U-value>' if stated_u else ""
    for name, layers in constructions.items():
        parts.append(f'<Construction id="{name}">{stated}<LayerId layerIdRef="{name}"/></Construction>')
        links = "".join(f'<MaterialId materialIdRef="{layer[0]}"/>' for layer in layers)
        parts.append(f'<Layer id="{name}">{links}</Layer>')
        for material, thickness, conductivity in layers:
            parts.append(f'<Material id="{material}"><Thickness>{thickness}</Thickness>')
            parts.append(f'<Conductivity unit="WPerMeterK">{conductivity}</Conductivity></Material>')
    return "\n".join([*parts, "</gbXML>"]).encode()


def ifc(layers, statements):
    """Each layer is its name, its thickness in mm and perhaps `IsVentilated`. Their set is #9."""
    pytest.importorskip("ifcopenshell", reason="it is the extra `ifc`")
    parts = [
        "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');",
        "FILE_SCHEMA(('IFC4'));ENDSEC;DATA;",
        "#1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);#2=IFCUNITASSIGNMENT((#1));",
        "#3=IFCPROJECT('3',$,'Hut',$,$,$,$,$,#2);",
    ]
    for number, (name, thickness, *mark) in enumerate(layers):
        material = f"#{100 + number}" if name else "$"
        if name:
            parts.append(f"{material}=IFCMATERIAL('{name}',$,$);")
        parts.append(
            f"#{200 + number}=IFCMATERIALLAYER({material},{thickness}.,{mark[0] if mark else '$'},$,$,$,$);"
        )
    members = ",".join(f"#{200 + number}" for number in range(len(layers)))
    parts.append(f"#9=IFCMATERIALLAYERSET(({members}),'Build-up',$);")
    return "\n".join([*parts, statements, "ENDSEC;END-ISO-10303-21;"]).encode()


def ifc_wall(*layers, more=""):
    return ifc(
        layers, f"#10=IFCWALL('10',$,$,$,$,$,$,$,$);#11=IFCRELASSOCIATESMATERIAL('11',$,$,$,(#10),#9);{more}"
    )
