openapi: 3.1.0
info:
  title: Envelope
  version: '1'
  description: Thermal design of building envelopes. A bare number is SI; any quantity
    may also be a string with its unit, such as `"3.5 in"`. Layers run from outside
    to inside.
paths:
  /api/v1/assemblies/:
    get:
      operationId: assemblies_list
      description: Your assemblies, the latest first.
      parameters:
      - in: query
        name: kind
        schema:
          type: string
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - assemblies
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredAssemblyList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
    post:
      operationId: assemblies_create
      description: Save an assembly. It keeps the library's values as they are now.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - assemblies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StoredAssembly'
            examples:
              Example:
                value:
                  name: Timber frame wall
                  layers:
                  - name: Brick
                    thickness: 102 mm
                    conductivity: 0.77
                    density: 1700
                    specific_heat: 1000
                    mu: 10
                  - thickness: 0.05
                    air:
                      ventilation: none
                  - name: OSB
                    thickness: 0.012
                    conductivity: 0.13
                    density: 650
                    specific_heat: 1700
                    mu: 50
                  - name: Mineral wool
                    thickness: 0.14
                    conductivity: 0.035
                    density: 30
                    specific_heat: 1030
                    mu: 1
                    framing:
                      conductivity: 0.13
                      density: 500
                      specific_heat: 1600
                      mu: 50
                      width: 0.038
                      spacing: 0.4
                  - name: Vapour control layer
                    sd: 50
                  - name: Plasterboard
                    thickness: 1/2 in
                    conductivity: 0.25
                    density: 900
                    specific_heat: 1000
                    mu: 10
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredAssembly'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/assemblies/{id}/drawings.zip:
    get:
      operationId: assemblies_drawings.zip_retrieve
      description: Every drawing of the report, as SVG.
      parameters:
      - in: path
        name: id
        schema:
          type: string
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - assemblies
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/assemblies/{id}/drawings/{name}.svg:
    get:
      operationId: assemblies_drawings_.svg_retrieve
      description: One drawing of the report, such as `section` or `heat-loss`. A
        404 lists those that it has.
      parameters:
      - in: path
        name: id
        schema:
          type: string
        required: true
      - in: path
        name: name
        schema:
          type: string
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - assemblies
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/assemblies/{id}/export.idf:
    get:
      operationId: assemblies_export.idf_retrieve
      description: The assembly as an EnergyPlus construction with the same U-value
        and heat capacity, without the films.
      parameters:
      - in: path
        name: id
        schema:
          type: string
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - assemblies
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/plain:
              schema:
                type: string
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/assemblies/{id}/export.json:
    get:
      operationId: assemblies_export.json_retrieve
      description: The assembly with its material values and its climate, always in
        SI, for `imports/`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - assemblies
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Archive'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/assemblies/{id}/report.pdf:
    get:
      operationId: assemblies_report.pdf_retrieve
      description: The report on the latest revision.
      parameters:
      - in: path
        name: id
        schema:
          type: string
        required: true
      - in: query
        name: paper
        schema:
          type: string
          enum:
          - a4
          - letter
        description: By default A4, or Letter with `units=ip`.
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - assemblies
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/assemblies/{id}/report.xlsx:
    get:
      operationId: assemblies_report.xlsx_retrieve
      description: The report's tables and warnings, with a sheet for each section.
      parameters:
      - in: path
        name: id
        schema:
          type: string
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - assemblies
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/assemblies/{id}/:
    get:
      operationId: assemblies_retrieve
      description: The latest revision, with its warnings.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - assemblies
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredAssembly'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
    put:
      operationId: assemblies_update
      description: Add a revision.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - assemblies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StoredAssembly'
            examples:
              Example:
                value:
                  name: Timber frame wall
                  layers:
                  - name: Brick
                    thickness: 102 mm
                    conductivity: 0.77
                    density: 1700
                    specific_heat: 1000
                    mu: 10
                  - thickness: 0.05
                    air:
                      ventilation: none
                  - name: OSB
                    thickness: 0.012
                    conductivity: 0.13
                    density: 650
                    specific_heat: 1700
                    mu: 50
                  - name: Mineral wool
                    thickness: 0.14
                    conductivity: 0.035
                    density: 30
                    specific_heat: 1030
                    mu: 1
                    framing:
                      conductivity: 0.13
                      density: 500
                      specific_heat: 1600
                      mu: 50
                      width: 0.038
                      spacing: 0.4
                  - name: Vapour control layer
                    sd: 50
                  - name: Plasterboard
                    thickness: 1/2 in
                    conductivity: 0.25
                    density: 900
                    specific_heat: 1000
                    mu: 10
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredAssembly'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
    patch:
      operationId: assemblies_partial_update
      description: Add a revision in which the given top-level fields are replaced.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - assemblies
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: {}
            examples:
              Rename:
                value:
                  name: North wall
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredAssembly'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
    delete:
      operationId: assemblies_destroy
      description: Delete an assembly and its revisions. 409 while a project uses
        it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - assemblies
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/assemblies/{id}/duplicate/:
    post:
      operationId: assemblies_duplicate_create
      description: Save a copy.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - assemblies
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredAssembly'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/assemblies/{id}/revisions/:
    get:
      operationId: assemblies_revisions_retrieve
      description: Every revision, the latest first. PUT one back, without its `revision`,
        to restore it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - assemblies
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredAssemblyPage'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/assemblies/{id}/share/:
    post:
      operationId: assemblies_share_create
      description: POST opens a read-only link, `share_url`. DELETE withdraws it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - assemblies
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredAssembly'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
    delete:
      operationId: assemblies_share_destroy
      description: POST opens a read-only link, `share_url`. DELETE withdraws it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - assemblies
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredAssembly'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/air-space/:
    post:
      operationId: calc_air_space_create
      description: The resistance of an unventilated air space under each standard.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AirSpaceInput'
            examples:
              Example:
                value:
                  thickness: 25 mm
                  emittances:
                  - 0.9
                  - 0.2
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AirSpaceResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/attic/:
    post:
      operationId: calc_attic_create
      description: |-
        The effective resistance of a ventilated attic in summer, and the heat gained through the ceiling.

        The table is interpolated linearly. Beyond it the nearest edge is used, with a warning.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AtticInput'
            examples:
              Example:
                value:
                  ceiling_resistance: 3
                  ventilation: 0.5 L/(s*m2)
                  air_temperature: 32
                  sol_air_temperature: 60
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AtticResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/building/:
    post:
      operationId: calc_building_create
      description: |-
        A building's heat loss, design load, yearly heating and code check.

        Each element names one of `assemblies` by its `id`. `climate` and `code` rule over the ids in the building.
        Energies are in kWh of useful heat.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BuildingInput'
            examples:
              Example:
                value:
                  building:
                    name: Bungalow
                    floor_area: 80
                    volume: 200
                    elements:
                    - name: South
                      assembly: frame
                      area: 27
                      azimuth: 180
                      openings:
                      - type: Casement
                        area: 1.82
                        count: 4
                    - name: Other walls
                      assembly: frame
                      area: 70
                      openings:
                      - type: Casement
                        area: 1.82
                        count: 3
                    - kind: ceiling
                      u_value: 0.13
                      area: 80
                      beyond: unheated
                    - kind: floor
                      u_value: 0.25
                      area: 80
                      beyond: Slab
                    opening_types:
                    - name: Casement
                      rating:
                        method: iso10077
                        glass:
                          method: en673
                          cavities:
                          - width: 16 mm
                            gas: argon
                            inner_emissivity: 0.03
                        frame_u_value: 1.3
                      solar_factor: 0.42
                    foundations:
                    - name: Slab
                      type: slab
                      perimeter: 36
                      edge_insulation:
                      - resistance: 2
                        thickness: 0.07
                        extent: 0.6
                    linear_bridges:
                    - name: Wall to floor
                      length: 36
                      psi: 0.1
                    leakage:
                      method: blower_door
                      ach50: 3
                    ventilation:
                      air_changes_per_hour: 0.4
                  assemblies:
                  - id: frame
                    assembly:
                      name: Timber frame wall
                      layers:
                      - name: Brick
                        thickness: 102 mm
                        conductivity: 0.77
                        density: 1700
                        specific_heat: 1000
                        mu: 10
                      - thickness: 0.05
                        air:
                          ventilation: none
                      - name: OSB
                        thickness: 0.012
                        conductivity: 0.13
                        density: 650
                        specific_heat: 1700
                        mu: 50
                      - name: Mineral wool
                        thickness: 0.14
                        conductivity: 0.035
                        density: 30
                        specific_heat: 1030
                        mu: 1
                        framing:
                          conductivity: 0.13
                          density: 500
                          specific_heat: 1600
                          mu: 50
                          width: 0.038
                          spacing: 0.4
                      - name: Vapour control layer
                        sd: 50
                      - name: Plasterboard
                        thickness: 1/2 in
                        conductivity: 0.25
                        density: 900
                        specific_heat: 1000
                        mu: 10
                  climate:
                    heating_design_temperature: -8
                    temperature:
                    - 1
                    - 2
                    - 5
                    - 9
                    - 14
                    - 17
                    - 19
                    - 18
                    - 14
                    - 10
                    - 5
                    - 2
                  code:
                    name: Office standard
                    limits:
                    - subject: wall
                      value: 0.3
                      confirmed: true
                    - subject: window
                      value: 1.4
                      confirmed: true
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BuildingResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/code-check/:
    post:
      operationId: calc_code_check_create
      description: One assembly's winter U-value against the limit of an energy code,
        with the margin.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CodeCheckInput'
            examples:
              Example:
                value:
                  assembly:
                    name: Timber frame wall
                    layers:
                    - name: Brick
                      thickness: 102 mm
                      conductivity: 0.77
                      density: 1700
                      specific_heat: 1000
                      mu: 10
                    - thickness: 0.05
                      air:
                        ventilation: none
                    - name: OSB
                      thickness: 0.012
                      conductivity: 0.13
                      density: 650
                      specific_heat: 1700
                      mu: 50
                    - name: Mineral wool
                      thickness: 0.14
                      conductivity: 0.035
                      density: 30
                      specific_heat: 1030
                      mu: 1
                      framing:
                        conductivity: 0.13
                        density: 500
                        specific_heat: 1600
                        mu: 50
                        width: 0.038
                        spacing: 0.4
                    - name: Vapour control layer
                      sd: 50
                    - name: Plasterboard
                      thickness: 1/2 in
                      conductivity: 0.25
                      density: 900
                      specific_heat: 1000
                      mu: 10
                  code:
                    name: Office standard
                    limits:
                    - subject: wall
                      value: 0.3
                      confirmed: true
                    - subject: window
                      value: 1.4
                      confirmed: true
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CodeCheck'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/condensation/:
    post:
      operationId: calc_condensation_create
      description: |-
        Where and how fast water condenses in an assembly at fixed conditions, by the Glaser method of ISO 13788.

        Each path through framing is checked on its own, and the worst is given. Humidity below freezing is over ice.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CondensationInput'
            examples:
              Example:
                value:
                  assembly:
                    name: Timber frame wall
                    layers:
                    - name: Brick
                      thickness: 102 mm
                      conductivity: 0.77
                      density: 1700
                      specific_heat: 1000
                      mu: 10
                    - thickness: 0.05
                      air:
                        ventilation: none
                    - name: OSB
                      thickness: 0.012
                      conductivity: 0.13
                      density: 650
                      specific_heat: 1700
                      mu: 50
                    - name: Mineral wool
                      thickness: 0.14
                      conductivity: 0.035
                      density: 30
                      specific_heat: 1030
                      mu: 1
                      framing:
                        conductivity: 0.13
                        density: 500
                        specific_heat: 1600
                        mu: 50
                        width: 0.038
                        spacing: 0.4
                    - name: Vapour control layer
                      sd: 50
                    - name: Plasterboard
                      thickness: 1/2 in
                      conductivity: 0.25
                      density: 900
                      specific_heat: 1000
                      mu: 10
                  conditions:
                    inside:
                      temperature: 20
                      relative_humidity: 0.5
                    outside:
                      temperature: -5
                      relative_humidity: 0.8
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CondensationResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/condensation/annual/:
    post:
      operationId: calc_condensation_annual_create
      description: |-
        Whether an assembly stays dry, dries out or accumulates water over a site's year, following ISO 13788.

        The year is repeated until it is periodic. Each path through framing is checked on its own, and the worst is given.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AnnualInput'
            examples:
              Example:
                value:
                  assembly:
                    name: Timber frame wall
                    layers:
                    - name: Brick
                      thickness: 102 mm
                      conductivity: 0.77
                      density: 1700
                      specific_heat: 1000
                      mu: 10
                    - thickness: 0.05
                      air:
                        ventilation: none
                    - name: OSB
                      thickness: 0.012
                      conductivity: 0.13
                      density: 650
                      specific_heat: 1700
                      mu: 50
                    - name: Mineral wool
                      thickness: 0.14
                      conductivity: 0.035
                      density: 30
                      specific_heat: 1030
                      mu: 1
                      framing:
                        conductivity: 0.13
                        density: 500
                        specific_heat: 1600
                        mu: 50
                        width: 0.038
                        spacing: 0.4
                    - name: Vapour control layer
                      sd: 50
                    - name: Plasterboard
                      thickness: 1/2 in
                      conductivity: 0.25
                      density: 900
                      specific_heat: 1000
                      mu: 10
                  climate:
                    name: A temperate site
                    temperature:
                    - -1
                    - 0
                    - 4
                    - 9
                    - 14
                    - 17
                    - 19
                    - 18
                    - 14
                    - 9
                    - 4
                    - 0
                    relative_humidity:
                    - 0.85
                    - 0.83
                    - 0.78
                    - 0.72
                    - 0.7
                    - 0.7
                    - 0.7
                    - 0.73
                    - 0.78
                    - 0.82
                    - 0.85
                    - 0.86
                  indoor:
                    temperature: 20
                    humidity_class: 3
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AnnualResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/condensation/din4108/:
    post:
      operationId: calc_condensation_din4108_create
      description: |-
        Condensation and evaporation by the period method of DIN 4108-3, for homes in Germany that are not cooled.

        It passes if all the water can dry, stays within the limit, and does not wet timber too much.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Din4108Input'
            examples:
              Example:
                value:
                  assembly:
                    name: Timber frame wall
                    layers:
                    - name: Brick
                      thickness: 102 mm
                      conductivity: 0.77
                      density: 1700
                      specific_heat: 1000
                      mu: 10
                    - thickness: 0.05
                      air:
                        ventilation: none
                    - name: OSB
                      thickness: 0.012
                      conductivity: 0.13
                      density: 650
                      specific_heat: 1700
                      mu: 50
                    - name: Mineral wool
                      thickness: 0.14
                      conductivity: 0.035
                      density: 30
                      specific_heat: 1030
                      mu: 1
                      framing:
                        conductivity: 0.13
                        density: 500
                        specific_heat: 1600
                        mu: 50
                        width: 0.038
                        spacing: 0.4
                    - name: Vapour control layer
                      sd: 50
                    - name: Plasterboard
                      thickness: 1/2 in
                      conductivity: 0.25
                      density: 900
                      specific_heat: 1000
                      mu: 10
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Din4108Result'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/condensation/surface/:
    post:
      operationId: calc_condensation_surface_create
      description: |-
        Condensation and mould on the inside surface, the humidity that brings them, and the insulation that prevents them.

        No vapour data are needed. The inside film is 0.25 m²·K/W unless the assembly has its own.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SurfaceInput'
            examples:
              Example:
                value:
                  assembly:
                    name: Timber frame wall
                    layers:
                    - name: Brick
                      thickness: 102 mm
                      conductivity: 0.77
                      density: 1700
                      specific_heat: 1000
                      mu: 10
                    - thickness: 0.05
                      air:
                        ventilation: none
                    - name: OSB
                      thickness: 0.012
                      conductivity: 0.13
                      density: 650
                      specific_heat: 1700
                      mu: 50
                    - name: Mineral wool
                      thickness: 0.14
                      conductivity: 0.035
                      density: 30
                      specific_heat: 1030
                      mu: 1
                      framing:
                        conductivity: 0.13
                        density: 500
                        specific_heat: 1600
                        mu: 50
                        width: 0.038
                        spacing: 0.4
                    - name: Vapour control layer
                      sd: 50
                    - name: Plasterboard
                      thickness: 1/2 in
                      conductivity: 0.25
                      density: 900
                      specific_heat: 1000
                      mu: 10
                  conditions:
                    inside:
                      temperature: 20
                      relative_humidity: 0.5
                    outside:
                      temperature: -5
                      relative_humidity: 0.8
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SurfaceResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/conductivity/:
    post:
      operationId: calc_conductivity_create
      description: A conductivity by temperature, by masonry density and exposure,
        by moisture content, or of timber.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConductivityInput'
            examples:
              Example:
                value:
                  adjustment:
                    by: masonry
                    density: 1700
                    exposure: exposed
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AdjustedConductivity'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/degree-days/:
    post:
      operationId: calc_degree_days_create
      description: Heating and cooling degree-days to any base, by month and for the
        year, and the ASHRAE 169 zone.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DegreeDaysInput'
            examples:
              Example:
                value:
                  climate:
                    name: A temperate site
                    temperature:
                    - -1
                    - 0
                    - 4
                    - 9
                    - 14
                    - 17
                    - 19
                    - 18
                    - 14
                    - 9
                    - 4
                    - 0
                    relative_humidity:
                    - 0.85
                    - 0.83
                    - 0.78
                    - 0.72
                    - 0.7
                    - 0.7
                    - 0.7
                    - 0.73
                    - 0.78
                    - 0.82
                    - 0.85
                    - 0.86
                  base: 15.5
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DegreeDaysResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/design-day/:
    post:
      operationId: calc_design_day_create
      description: Heat gain by the hour on a cloudless day at the climate's cooling
        design temperature and daily range.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DesignDayInput'
            examples:
              Example:
                value:
                  assembly:
                    name: Timber frame wall
                    layers:
                    - name: Brick
                      thickness: 102 mm
                      conductivity: 0.77
                      density: 1700
                      specific_heat: 1000
                      mu: 10
                    - thickness: 0.05
                      air:
                        ventilation: none
                    - name: OSB
                      thickness: 0.012
                      conductivity: 0.13
                      density: 650
                      specific_heat: 1700
                      mu: 50
                    - name: Mineral wool
                      thickness: 0.14
                      conductivity: 0.035
                      density: 30
                      specific_heat: 1030
                      mu: 1
                      framing:
                        conductivity: 0.13
                        density: 500
                        specific_heat: 1600
                        mu: 50
                        width: 0.038
                        spacing: 0.4
                    - name: Vapour control layer
                      sd: 50
                    - name: Plasterboard
                      thickness: 1/2 in
                      conductivity: 0.25
                      density: 900
                      specific_heat: 1000
                      mu: 10
                  climate:
                    latitude: 42
                    cooling_design_temperature: 91 F
                    cooling_daily_range: 19.6 F
                  facing:
                    azimuth: 270
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DesignDayResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/dew-point/:
    post:
      operationId: calc_dew_point_create
      description: |-
        The dew point and vapour pressure of air, and the surface temperature below which mould can grow.

        Below freezing, the humidity is relative to ice, as in ISO 13788.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DewPointInput'
            examples:
              Example:
                value:
                  temperature: 20
                  relative_humidity: 0.5
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DewPointResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/dynamics/:
    post:
      operationId: calc_dynamics_create
      description: Decrement factor, time shift, admittances and areal heat capacities,
        films included (ISO 13786).
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DynamicsInput'
            examples:
              Example:
                value:
                  assembly:
                    name: Timber frame wall
                    layers:
                    - name: Brick
                      thickness: 102 mm
                      conductivity: 0.77
                      density: 1700
                      specific_heat: 1000
                      mu: 10
                    - thickness: 0.05
                      air:
                        ventilation: none
                    - name: OSB
                      thickness: 0.012
                      conductivity: 0.13
                      density: 650
                      specific_heat: 1700
                      mu: 50
                    - name: Mineral wool
                      thickness: 0.14
                      conductivity: 0.035
                      density: 30
                      specific_heat: 1030
                      mu: 1
                      framing:
                        conductivity: 0.13
                        density: 500
                        specific_heat: 1600
                        mu: 50
                        width: 0.038
                        spacing: 0.4
                    - name: Vapour control layer
                      sd: 50
                    - name: Plasterboard
                      thickness: 1/2 in
                      conductivity: 0.25
                      density: 900
                      specific_heat: 1000
                      mu: 10
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DynamicsResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/economics/:
    post:
      operationId: calc_economics_create
      description: |-
        The heat, money and CO₂ that better U-values save, with payback, net present value and rate of return.

        Savings fall at the end of each year, the first unescalated. If it never pays back, the payback is null.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EconomicsInput'
            examples:
              Example:
                value:
                  parts:
                  - name: Loft
                    area: 80
                    u_before: 1.5
                    u_after: 0.16
                  degree_days: 2800
                  fuel_price_per_kwh: 0.1
                  efficiency: 0.9
                  cost: 2400
                  years: 30
                  discount_rate: 0.03
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EconomicsResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/economics/measures/:
    post:
      operationId: calc_economics_measures_create
      description: |-
        What each measure on a building saves and costs, ranked by net present value, and the chosen ones together.

        A package is worked out as one building, because the savings of its measures do not simply add.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PlanInput'
            examples:
              Example:
                value:
                  building:
                    name: Bungalow
                    floor_area: 80
                    volume: 200
                    elements:
                    - name: South
                      assembly: frame
                      area: 27
                      azimuth: 180
                      openings:
                      - type: Casement
                        area: 1.82
                        count: 4
                    - name: Other walls
                      assembly: frame
                      area: 70
                      openings:
                      - type: Casement
                        area: 1.82
                        count: 3
                    - kind: ceiling
                      u_value: 0.13
                      area: 80
                      beyond: unheated
                    - kind: floor
                      u_value: 0.25
                      area: 80
                      beyond: Slab
                    opening_types:
                    - name: Casement
                      rating:
                        method: iso10077
                        glass:
                          method: en673
                          cavities:
                          - width: 16 mm
                            gas: argon
                            inner_emissivity: 0.03
                        frame_u_value: 1.3
                      solar_factor: 0.42
                    foundations:
                    - name: Slab
                      type: slab
                      perimeter: 36
                      edge_insulation:
                      - resistance: 2
                        thickness: 0.07
                        extent: 0.6
                    linear_bridges:
                    - name: Wall to floor
                      length: 36
                      psi: 0.1
                    leakage:
                      method: blower_door
                      ach50: 3
                    ventilation:
                      air_changes_per_hour: 0.4
                  assemblies:
                  - id: frame
                    assembly:
                      name: Timber frame wall
                      layers:
                      - name: Brick
                        thickness: 102 mm
                        conductivity: 0.77
                        density: 1700
                        specific_heat: 1000
                        mu: 10
                      - thickness: 0.05
                        air:
                          ventilation: none
                      - name: OSB
                        thickness: 0.012
                        conductivity: 0.13
                        density: 650
                        specific_heat: 1700
                        mu: 50
                      - name: Mineral wool
                        thickness: 0.14
                        conductivity: 0.035
                        density: 30
                        specific_heat: 1030
                        mu: 1
                        framing:
                          conductivity: 0.13
                          density: 500
                          specific_heat: 1600
                          mu: 50
                          width: 0.038
                          spacing: 0.4
                      - name: Vapour control layer
                        sd: 50
                      - name: Plasterboard
                        thickness: 1/2 in
                        conductivity: 0.25
                        density: 900
                        specific_heat: 1000
                        mu: 10
                  climate:
                    heating_design_temperature: -8
                    temperature:
                    - 1
                    - 2
                    - 5
                    - 9
                    - 14
                    - 17
                    - 19
                    - 18
                    - 14
                    - 10
                    - 5
                    - 2
                  code:
                    name: Office standard
                    limits:
                    - subject: wall
                      value: 0.3
                      confirmed: true
                    - subject: window
                      value: 1.4
                      confirmed: true
                  plan:
                    heating:
                      kind: gas
                      price: 0.1
                    measures:
                    - kind: insulate
                      part: wall
                      insulation:
                        thickness: 0.06
                        conductivity: 0.035
                        mu: 1
                      also_try:
                      - 0.1
                      - 0.14
                      price: 8
                      per_thickness: 130
                      chosen: true
                    - kind: tighten
                      ach50: 1.5
                      cost: 600
                      service_life: 20
                      chosen: true
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MeasuresResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/economics/thickness/:
    post:
      operationId: calc_economics_thickness_create
      description: |-
        The thickness of a layer with the lowest life-cycle cost, the flat range around it, and the cost curves.

        The U-value counts framing, which deepens with the layer. `sensitivity` repeats the answer for other energy
        prices and discount rates.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EconomicThicknessInput'
            examples:
              Example:
                value:
                  assembly:
                    name: Timber frame wall
                    layers:
                    - name: Brick
                      thickness: 102 mm
                      conductivity: 0.77
                      density: 1700
                      specific_heat: 1000
                      mu: 10
                    - thickness: 0.05
                      air:
                        ventilation: none
                    - name: OSB
                      thickness: 0.012
                      conductivity: 0.13
                      density: 650
                      specific_heat: 1700
                      mu: 50
                    - name: Mineral wool
                      thickness: 0.14
                      conductivity: 0.035
                      density: 30
                      specific_heat: 1030
                      mu: 1
                      framing:
                        conductivity: 0.13
                        density: 500
                        specific_heat: 1600
                        mu: 50
                        width: 0.038
                        spacing: 0.4
                    - name: Vapour control layer
                      sd: 50
                    - name: Plasterboard
                      thickness: 1/2 in
                      conductivity: 0.25
                      density: 900
                      specific_heat: 1000
                      mu: 10
                  cost:
                    heating:
                      kind: oil
                      price: 1.05
                      unit: litre
                    heating_degree_days: 2800
                    price:
                      basis: rate
                      fixed: 15
                      per_thickness: 180
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EconomicThickness'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/equipment/:
    post:
      operationId: calc_equipment_create
      description: |-
        The heat flow and the temperatures of a flat surface, a tank, a sphere or a box. A gain is negative.

        With `sizing` it also tries each size of one layer, and picks the one that meets the goal.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EquipmentInput'
            examples:
              Example:
                value:
                  shape:
                    kind: tank
                    diameter: 1.2
                    length: 2.4
                  temperature: 150
                  insulation:
                  - thickness: 0.08
                    conductivity: 0.045
                  ambient:
                    temperature: 15
                    emittance: 0.1
                  sizing:
                    goal: heat_flow
                    heat_flow: 700
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EquipmentResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/film-coefficient/:
    post:
      operationId: calc_film_coefficient_create
      description: The heat that a surface gives to the air and the room, by convection
        and radiation.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FilmInput'
            examples:
              Example:
                value:
                  size: 0.06
                  temperature: 120
                  air_temperature: 20
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FilmResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/ground/:
    post:
      operationId: calc_ground_create
      description: The heat loss of a slab, a suspended floor or a heated basement,
        by the method of ISO 13370.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GroundInput'
            examples:
              Example:
                value:
                  foundation:
                    type: slab
                    perimeter: 36
                    edge_insulation:
                    - resistance: 2
                      thickness: 0.07
                      extent: 0.6
                  area: 80
                  floor_resistance: 2.5
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/GroundResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/infiltration/:
    post:
      operationId: calc_infiltration_create
      description: |-
        The sensible heat lost to leakage: by air changes, from a blower-door result, or by the LBL model.

        Air is lighter at an `elevation`. Ventilation, if given, is reported apart.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InfiltrationInput'
            examples:
              Example:
                value:
                  method: air_change
                  volume: 350
                  air_changes_per_hour: 0.6
                  temperature_difference: 25
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InfiltrationResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/junction/:
    post:
      operationId: calc_junction_create
      description: The linear transmittance ψ and temperature factor f_Rsi of a corner,
        floor edge, balcony or parapet.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/JunctionInput'
            examples:
              Example:
                value:
                  wall:
                    name: Concrete wall with outside insulation
                    layers:
                    - name: Render
                      thickness: 0.01
                      conductivity: 0.8
                    - name: Expanded polystyrene
                      thickness: 0.16
                      conductivity: 0.035
                    - name: Concrete
                      thickness: 0.18
                      conductivity: 2.3
                    - name: Plaster
                      thickness: 0.015
                      conductivity: 0.57
                  detail:
                    kind: balcony
                    floor:
                      name: Concrete floor with screed
                      kind: floor
                      exposure: indoor
                      layers:
                      - name: Concrete
                        thickness: 0.2
                        conductivity: 2.3
                      - name: Impact insulation
                        thickness: 0.03
                        conductivity: 0.04
                      - name: Screed
                        thickness: 0.06
                        conductivity: 1.4
                    thermal_break:
                      thickness: 0.08
                      conductivity: 0.12
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JunctionResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/laboratory-test/:
    post:
      operationId: calc_laboratory_test_create
      description: |-
        Turn laboratory readings into properties, and fit a conductivity curve through runs at several temperatures.

        Add a `name` and a `source` to the `material` of the reply, and post it to `materials/` to keep it.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LaboratoryInput'
            examples:
              Example:
                value:
                  runs:
                  - apparatus: hot_plate
                    area: 0.18
                    thickness: 50 mm
                    power: 2.45
                    hot: 20
                    cold: 0
                  - apparatus: hot_plate
                    area: 0.18
                    thickness: 50 mm
                    power: 5.9
                    hot: 70
                    cold: 30
                  - apparatus: hot_plate
                    area: 0.18
                    thickness: 50 mm
                    power: 11.4
                    hot: 130
                    cold: 70
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LaboratoryResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/pipe/:
    post:
      operationId: calc_pipe_create
      description: |-
        The heat flow and the temperatures of a bare, insulated or buried pipe. A gain is negative.

        With `sizing` it also tries each size of one layer, and picks the one that meets the goal.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PipeInput'
            examples:
              Example:
                value:
                  nominal_size: DN 100
                  steam_gauge_pressure: 10 bar
                  insulation:
                  - thickness: 0.05
                    conductivity: 0.05
                  ambient:
                    temperature: 20
                    emittance: 0.1
                  sizing:
                    goal: touch
                    surface_temperature: 50
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PipeResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/pipe/schedule/:
    post:
      operationId: calc_pipe_schedule_create
      description: The yearly heat loss and cost of several lines and their fittings,
        bare against insulated.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PipeScheduleInput'
            examples:
              Example:
                value:
                  lines:
                  - name: Steam main
                    length: 60
                    fittings:
                    - count: 6
                    cost: 4200
                    nominal_size: DN 100
                    steam_gauge_pressure: 10 bar
                    insulation:
                    - thickness: 0.05
                      conductivity: 0.05
                    ambient:
                      temperature: 20
                      emittance: 0.1
                  - name: Condensate
                    length: 60
                    hours_per_year: 6000
                    cost: 1500
                    nominal_size: DN 40
                    temperature: 90
                    insulation:
                    - thickness: 0.025
                      conductivity: 0.05
                    ambient:
                      temperature: 20
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PipeScheduleResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/radiation/:
    post:
      operationId: calc_radiation_create
      description: 'The net radiation from one surface to another: parallel planes,
        an enclosed body, or facing squares.'
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RadiationInput'
            examples:
              Example:
                value:
                  geometry:
                    kind: enclosed
                    area: 1
                  first:
                    temperature: 80
                  second:
                    temperature: 18
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RadiationResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/response-factors/:
    post:
      operationId: calc_response_factors_create
      description: |-
        Air-to-air response factors of a flat or curved assembly, with its conduction transfer coefficients
        and 24-hour conduction time series.

        Factor j is the heat flux j steps after the peak of a triangular pulse of 1 K, two steps wide.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ResponseFactorsInput'
            examples:
              Example:
                value:
                  assembly:
                    name: Timber frame wall
                    layers:
                    - name: Brick
                      thickness: 102 mm
                      conductivity: 0.77
                      density: 1700
                      specific_heat: 1000
                      mu: 10
                    - thickness: 0.05
                      air:
                        ventilation: none
                    - name: OSB
                      thickness: 0.012
                      conductivity: 0.13
                      density: 650
                      specific_heat: 1700
                      mu: 50
                    - name: Mineral wool
                      thickness: 0.14
                      conductivity: 0.035
                      density: 30
                      specific_heat: 1030
                      mu: 1
                      framing:
                        conductivity: 0.13
                        density: 500
                        specific_heat: 1600
                        mu: 50
                        width: 0.038
                        spacing: 0.4
                    - name: Vapour control layer
                      sd: 50
                    - name: Plasterboard
                      thickness: 1/2 in
                      conductivity: 0.25
                      density: 900
                      specific_heat: 1000
                      mu: 10
                  time_step: 1 h
                  count: 48
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ResponseFactorsResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/section/:
    post:
      operationId: calc_section_create
      description: |-
        Steady heat flow and temperatures in a section made of rectangles, per metre of its length.

        The mesh is refined until the heat flow is certain to within `tolerance`, and the probes have settled.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SectionInput'
            examples:
              Example:
                value:
                  rectangles:
                  - name: Insulation
                    x: 0
                    y: 0
                    width: 0.6
                    height: 0.15
                    conductivity: 0.035
                  - name: Concrete
                    x: 0
                    y: 0.15
                    width: 0.6
                    height: 0.1
                    conductivity: 2
                  - name: Rib
                    x: 0.25
                    y: 0.05
                    width: 0.1
                    height: 0.1
                    conductivity: 2
                  boundaries:
                  - side: top
                    temperature: 0
                    resistance: 0.04
                  - side: bottom
                    temperature: 20
                    resistance: 0.1
                  probes:
                  - - 0.3
                    - 0
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SectionResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/section/framed/:
    post:
      operationId: calc_section_framed_create
      description: The temperature field across one spacing of a framed assembly,
        and its temperature factor f_Rsi.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FramedSectionInput'
            examples:
              Example:
                value:
                  assembly:
                    name: Timber frame wall
                    layers:
                    - name: Brick
                      thickness: 102 mm
                      conductivity: 0.77
                      density: 1700
                      specific_heat: 1000
                      mu: 10
                    - thickness: 0.05
                      air:
                        ventilation: none
                    - name: OSB
                      thickness: 0.012
                      conductivity: 0.13
                      density: 650
                      specific_heat: 1700
                      mu: 50
                    - name: Mineral wool
                      thickness: 0.14
                      conductivity: 0.035
                      density: 30
                      specific_heat: 1030
                      mu: 1
                      framing:
                        conductivity: 0.13
                        density: 500
                        specific_heat: 1600
                        mu: 50
                        width: 0.038
                        spacing: 0.4
                    - name: Vapour control layer
                      sd: 50
                    - name: Plasterboard
                      thickness: 1/2 in
                      conductivity: 0.25
                      density: 900
                      specific_heat: 1000
                      mu: 10
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FramedSectionResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/u-value/:
    post:
      operationId: calc_u_value_create
      description: |-
        The U-value of a wall, roof or floor by each framing method, with its temperatures and working.

        Without `conditions` the temperatures are for 20 °C inside and 0 °C outside (in summer, 24 °C and 32 °C).
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UValueInput'
            examples:
              Example:
                value:
                  assembly:
                    name: Timber frame wall
                    layers:
                    - name: Brick
                      thickness: 102 mm
                      conductivity: 0.77
                      density: 1700
                      specific_heat: 1000
                      mu: 10
                    - thickness: 0.05
                      air:
                        ventilation: none
                    - name: OSB
                      thickness: 0.012
                      conductivity: 0.13
                      density: 650
                      specific_heat: 1700
                      mu: 50
                    - name: Mineral wool
                      thickness: 0.14
                      conductivity: 0.035
                      density: 30
                      specific_heat: 1030
                      mu: 1
                      framing:
                        conductivity: 0.13
                        density: 500
                        specific_heat: 1600
                        mu: 50
                        width: 0.038
                        spacing: 0.4
                    - name: Vapour control layer
                      sd: 50
                    - name: Plasterboard
                      thickness: 1/2 in
                      conductivity: 0.25
                      density: 900
                      specific_heat: 1000
                      mu: 10
                  standard: iso6946
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UValueResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/u-value/batch/:
    post:
      operationId: calc_u_value_batch_create
      description: The headline U-value of many assemblies, in order. A bad one gets
        `errors` and stops no other.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchInput'
            examples:
              Example:
                value:
                  assemblies:
                  - name: Timber frame wall
                    layers:
                    - name: Brick
                      thickness: 102 mm
                      conductivity: 0.77
                      density: 1700
                      specific_heat: 1000
                      mu: 10
                    - thickness: 0.05
                      air:
                        ventilation: none
                    - name: OSB
                      thickness: 0.012
                      conductivity: 0.13
                      density: 650
                      specific_heat: 1700
                      mu: 50
                    - name: Mineral wool
                      thickness: 0.14
                      conductivity: 0.035
                      density: 30
                      specific_heat: 1030
                      mu: 1
                      framing:
                        conductivity: 0.13
                        density: 500
                        specific_heat: 1600
                        mu: 50
                        width: 0.038
                        spacing: 0.4
                    - name: Vapour control layer
                      sd: 50
                    - name: Plasterboard
                      thickness: 1/2 in
                      conductivity: 0.25
                      density: 900
                      specific_heat: 1000
                      mu: 10
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BatchResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/u-value/target/:
    post:
      operationId: calc_u_value_target_create
      description: |-
        The continuous resistance to add, and the thickness of a chosen `layer`, that reach `target_u`.

        One framing method is kept throughout. A figure that no amount can reach is null, with a warning.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TargetInput'
            examples:
              Example:
                value:
                  assembly:
                    name: Timber frame wall
                    layers:
                    - name: Brick
                      thickness: 102 mm
                      conductivity: 0.77
                      density: 1700
                      specific_heat: 1000
                      mu: 10
                    - thickness: 0.05
                      air:
                        ventilation: none
                    - name: OSB
                      thickness: 0.012
                      conductivity: 0.13
                      density: 650
                      specific_heat: 1700
                      mu: 50
                    - name: Mineral wool
                      thickness: 0.14
                      conductivity: 0.035
                      density: 30
                      specific_heat: 1030
                      mu: 1
                      framing:
                        conductivity: 0.13
                        density: 500
                        specific_heat: 1600
                        mu: 50
                        width: 0.038
                        spacing: 0.4
                    - name: Vapour control layer
                      sd: 50
                    - name: Plasterboard
                      thickness: 1/2 in
                      conductivity: 0.25
                      density: 900
                      specific_heat: 1000
                      mu: 10
                  target_u: 0.18
                  layer: 3
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TargetResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/unheated-space/:
    post:
      operationId: calc_unheated_space_create
      description: The heat lost through an attic or another unheated space, and its
        temperature. Sun is left out.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UnheatedSpaceInput'
            examples:
              Example:
                value:
                  inner:
                  - name: Ceiling
                    area: 90
                    u_value: 0.35
                  space:
                    surfaces:
                    - name: Roof
                      area: 110
                      u_value: 2.8
                    - name: Gables
                      area: 18
                      u_value: 1.7
                    volume: 100
                    air_changes_per_hour: 1
                  outside_temperature: -5
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UnheatedSpaceResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/units/:
    post:
      operationId: calc_units_create
      description: A figure in each of the usual units of its quantity, SI first.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConversionInput'
            examples:
              Example:
                value:
                  quantity: conductivity
                  value: 0.25 Btu*in/(h*ft2*F)
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ConversionResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/warm-up/:
    post:
      operationId: calc_warm_up_create
      description: The heat stored and the time taken after a sudden rise in the inside
        air, and each layer's diffusivity.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WarmUpInput'
            examples:
              Example:
                value:
                  assembly:
                    name: Timber frame wall
                    layers:
                    - name: Brick
                      thickness: 102 mm
                      conductivity: 0.77
                      density: 1700
                      specific_heat: 1000
                      mu: 10
                    - thickness: 0.05
                      air:
                        ventilation: none
                    - name: OSB
                      thickness: 0.012
                      conductivity: 0.13
                      density: 650
                      specific_heat: 1700
                      mu: 50
                    - name: Mineral wool
                      thickness: 0.14
                      conductivity: 0.035
                      density: 30
                      specific_heat: 1030
                      mu: 1
                      framing:
                        conductivity: 0.13
                        density: 500
                        specific_heat: 1600
                        mu: 50
                        width: 0.038
                        spacing: 0.4
                    - name: Vapour control layer
                      sd: 50
                    - name: Plasterboard
                      thickness: 1/2 in
                      conductivity: 0.25
                      density: 900
                      specific_heat: 1000
                      mu: 10
                  temperature_rise: 20
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WarmUpResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/window/:
    post:
      operationId: calc_window_create
      description: 'The U-value of a window, skylight or door: declared, by EN 673
        and ISO 10077-1, or by the ASHRAE tables.'
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WindowInput'
            examples:
              Example:
                value:
                  rating:
                    method: iso10077
                    glass:
                      method: en673
                      cavities:
                      - width: 16 mm
                        gas: argon
                        inner_emissivity: 0.03
                    frame_u_value: 1.3
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WindowResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/calc/year/:
    post:
      operationId: calc_year_create
      description: 'One assembly for a year: heat flux and inside surface temperature
        by the hour, with their totals.'
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - calc
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/YearRequest'
            examples:
              Example:
                value:
                  assembly:
                    name: Timber frame wall
                    layers:
                    - name: Brick
                      thickness: 102 mm
                      conductivity: 0.77
                      density: 1700
                      specific_heat: 1000
                      mu: 10
                    - thickness: 0.05
                      air:
                        ventilation: none
                    - name: OSB
                      thickness: 0.012
                      conductivity: 0.13
                      density: 650
                      specific_heat: 1700
                      mu: 50
                    - name: Mineral wool
                      thickness: 0.14
                      conductivity: 0.035
                      density: 30
                      specific_heat: 1030
                      mu: 1
                      framing:
                        conductivity: 0.13
                        density: 500
                        specific_heat: 1600
                        mu: 50
                        width: 0.038
                        spacing: 0.4
                    - name: Vapour control layer
                      sd: 50
                    - name: Plasterboard
                      thickness: 1/2 in
                      conductivity: 0.25
                      density: 900
                      specific_heat: 1000
                      mu: 10
                  climate: chicago-il-united-states
                  inside_temperature: 20
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/YearResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/climates/:
    get:
      operationId: climates_list
      description: Your own climates, then the bundled places.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - climates
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedClimateRecordList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
    post:
      operationId: climates_create
      description: 'Store a private climate: an EPW file with its hours, or typed
        monthly values or design conditions.'
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - climates
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/EpwUpload'
          application/json:
            schema:
              $ref: '#/components/schemas/Climate'
            examples:
              MonthlyValues:
                value:
                  name: A temperate site
                  temperature:
                  - -1
                  - 0
                  - 4
                  - 9
                  - 14
                  - 17
                  - 19
                  - 18
                  - 14
                  - 9
                  - 4
                  - 0
                  relative_humidity:
                  - 0.85
                  - 0.83
                  - 0.78
                  - 0.72
                  - 0.7
                  - 0.7
                  - 0.7
                  - 0.73
                  - 0.78
                  - 0.82
                  - 0.85
                  - 0.86
                summary: Monthly values
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClimateRecord'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/climates/{id}/:
    get:
      operationId: climates_retrieve
      description: One climate, with its monthly and design values.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - climates
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClimateRecord'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
    delete:
      operationId: climates_destroy
      description: Delete one of your own climates, unless a saved assembly uses it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - climates
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/codes/:
    get:
      operationId: codes_list
      description: The energy codes, with their limits in SI.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - codes
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedListedCodeList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/imports/:
    post:
      operationId: imports_create
      description: Read a file and say what it would import. Nothing is stored.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - imports
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ModelUpload'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportPreview'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/imports/accept/:
    post:
      operationId: imports_accept_create
      description: Store what a preview showed, all or nothing. Send its `token`,
        and any choices that differ from it.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - imports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ImportChoices'
            examples:
              Example:
                value:
                  token: the-token-of-a-preview
                  climate: chicago-il-united-states
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportPreview'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Imported'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/materials/:
    get:
      operationId: materials_list
      description: Every published material and your own, everyday ones first.
      parameters:
      - in: query
        name: basis
        schema:
          type: string
          x-spec-enum-id: ab23f3bd32153815
          enum:
          - declared
          - measured
          - published
          - typical
        description: |-
          * `published` - Published table
          * `declared` - Declared value
          * `measured` - Measured
          * `typical` - Typical only
      - in: query
        name: category
        schema:
          type: string
          x-spec-enum-id: b8fccd6afd8cb968
          enum:
          - board
          - cladding
          - concrete
          - floor finish
          - glass and plastic
          - insulation
          - masonry
          - membrane
          - metal
          - other
          - plaster and render
          - refractory
          - roofing
          - soil and fill
          - stone
          - surface finish
          - timber
          - wood board
        description: |-
          * `insulation` - Insulation
          * `board` - Board
          * `wood board` - Wood board
          * `timber` - Timber
          * `masonry` - Masonry
          * `concrete` - Concrete
          * `stone` - Stone
          * `plaster and render` - Plaster and render
          * `cladding` - Cladding
          * `roofing` - Roofing
          * `membrane` - Membrane
          * `floor finish` - Floor finish
          * `metal` - Metal
          * `glass and plastic` - Glass and plastic
          * `soil and fill` - Soil and fill
          * `refractory` - Refractory
          * `surface finish` - Surface finish
          * `other` - Other
      - in: query
        name: mine
        schema:
          type: boolean
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Words in any order; trade names and slips are understood.
      - in: query
        name: state
        schema:
          type: string
          x-spec-enum-id: a75e1d5fbf723db2
          enum:
          - draft
          - private
          - proposed
          - published
          - retired
        description: |-
          By default, the published ones and your own.

          * `private` - Private
          * `proposed` - Proposed
          * `draft` - Draft
          * `published` - Published
          * `retired` - Retired
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      - in: query
        name: use
        schema:
          type: string
          x-spec-enum-id: 12894778ffdb67e4
          enum:
          - everyday
          - historic
          - industrial
          - occasional
        description: |-
          * `everyday` - Everyday
          * `occasional` - Occasional
          * `industrial` - Industrial
          * `historic` - Historic
      tags:
      - materials
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMaterialRecordList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
    post:
      operationId: materials_create
      description: Store a material. It is private unless `state` says otherwise.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - materials
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MaterialEdit'
            examples:
              ADeclaredProduct:
                value:
                  name: Acme slab 35
                  category: insulation
                  conductivity: 0.035
                  source: Data sheet, 2026
                summary: A declared product
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MaterialRecord'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/materials/{id}/:
    get:
      operationId: materials_retrieve
      description: One material. A retired one is no longer listed, but keeps its
        id.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - materials
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MaterialRecord'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
    put:
      operationId: materials_update
      description: Replace a material's values. Saved designs keep those they were
        made with.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - materials
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MaterialEdit'
            examples:
              ADeclaredProduct:
                value:
                  name: Acme slab 35
                  category: insulation
                  conductivity: 0.035
                  source: Data sheet, 2026
                summary: A declared product
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MaterialRecord'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
    patch:
      operationId: materials_partial_update
      description: Change only the fields that are sent; null clears one.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - materials
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: {}
            examples:
              Propose:
                value:
                  state: proposed
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MaterialRecord'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
    delete:
      operationId: materials_destroy
      description: Delete one of your own materials, or a draft. Saved designs keep
        its values.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - materials
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/materials/export.{kind}:
    get:
      operationId: materials_export._retrieve
      description: The materials that the same filters would list, as a table that
        imports back unchanged.
      parameters:
      - in: query
        name: basis
        schema:
          type: string
          x-spec-enum-id: ab23f3bd32153815
          enum:
          - declared
          - measured
          - published
          - typical
        description: |-
          * `published` - Published table
          * `declared` - Declared value
          * `measured` - Measured
          * `typical` - Typical only
      - in: query
        name: category
        schema:
          type: string
          x-spec-enum-id: b8fccd6afd8cb968
          enum:
          - board
          - cladding
          - concrete
          - floor finish
          - glass and plastic
          - insulation
          - masonry
          - membrane
          - metal
          - other
          - plaster and render
          - refractory
          - roofing
          - soil and fill
          - stone
          - surface finish
          - timber
          - wood board
        description: |-
          * `insulation` - Insulation
          * `board` - Board
          * `wood board` - Wood board
          * `timber` - Timber
          * `masonry` - Masonry
          * `concrete` - Concrete
          * `stone` - Stone
          * `plaster and render` - Plaster and render
          * `cladding` - Cladding
          * `roofing` - Roofing
          * `membrane` - Membrane
          * `floor finish` - Floor finish
          * `metal` - Metal
          * `glass and plastic` - Glass and plastic
          * `soil and fill` - Soil and fill
          * `refractory` - Refractory
          * `surface finish` - Surface finish
          * `other` - Other
      - in: path
        name: kind
        schema:
          type: string
          enum:
          - csv
          - xlsx
        required: true
      - in: query
        name: mine
        schema:
          type: boolean
      - in: query
        name: search
        schema:
          type: string
        description: Words in any order; trade names and slips are understood.
      - in: query
        name: state
        schema:
          type: string
          x-spec-enum-id: a75e1d5fbf723db2
          enum:
          - draft
          - private
          - proposed
          - published
          - retired
        description: |-
          By default, the published ones and your own.

          * `private` - Private
          * `proposed` - Proposed
          * `draft` - Draft
          * `published` - Published
          * `retired` - Retired
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      - in: query
        name: use
        schema:
          type: string
          x-spec-enum-id: 12894778ffdb67e4
          enum:
          - everyday
          - historic
          - industrial
          - occasional
        description: |-
          * `everyday` - Everyday
          * `occasional` - Occasional
          * `industrial` - Industrial
          * `historic` - Historic
      tags:
      - materials
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/materials/import/:
    post:
      operationId: materials_import_create
      description: 'Import a table: every row, or none. A dry run with refused rows
        gives its report beside the `errors`.'
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - materials
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/TableUpload'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportReport'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportReport'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/projects/:
    get:
      operationId: projects_list
      description: Your projects and their variants, and those shared with you, the
        latest first.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredProjectList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
    post:
      operationId: projects_create
      description: Save a building. A starter that it names becomes one of your assemblies,
        with a new id.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StoredProject'
            examples:
              Example:
                value:
                  name: Garden room
                  site:
                    climate: london-united-kingdom
                  floor_area: 20
                  volume: 50
                  elements:
                  - name: Walls
                    assembly: timber-frame-wall
                    area: 45
                    openings:
                    - type: Window
                      area: 6
                  - kind: roof
                    u_value: 0.15
                    area: 20
                  - kind: floor
                    u_value: 0.18
                    area: 20
                  opening_types:
                  - name: Window
                    rating:
                      method: declared
                      u_value: 1.2
                    solar_factor: 0.4
                  leakage:
                    method: blower_door
                    ach50: 3
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredProject'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/projects/{id}/drawings.zip:
    get:
      operationId: projects_drawings.zip_retrieve
      description: Every drawing of the report, as SVG.
      parameters:
      - in: path
        name: id
        schema:
          type: string
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/projects/{id}/drawings/{name}.svg:
    get:
      operationId: projects_drawings_.svg_retrieve
      description: One drawing of the report, such as `section` or `heat-loss`. A
        404 lists those that it has.
      parameters:
      - in: path
        name: id
        schema:
          type: string
        required: true
      - in: path
        name: name
        schema:
          type: string
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/projects/{id}/export.json:
    get:
      operationId: projects_export.json_retrieve
      description: The project with its variants, assemblies, climates and calculations,
        always in SI, for `imports/`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Archive'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/projects/{id}/plan/:
    get:
      operationId: projects_plan_retrieve
      description: The project's measures, prices and constraints. Until some are
        saved, examples at revision 0.
      parameters:
      - in: path
        name: id
        schema:
          type: string
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProjectPlan'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
    put:
      operationId: projects_plan_update
      description: Replace the plan.
      parameters:
      - in: path
        name: id
        schema:
          type: string
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProjectPlan'
            examples:
              Example:
                value:
                  heating:
                    kind: gas
                    price: 0.1
                  measures:
                  - kind: insulate
                    part: wall
                    insulation:
                      thickness: 0.06
                      conductivity: 0.035
                      mu: 1
                    also_try:
                    - 0.1
                    - 0.14
                    price: 8
                    per_thickness: 130
                    chosen: true
                  - kind: tighten
                    ach50: 1.5
                    cost: 600
                    service_life: 20
                    chosen: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProjectPlan'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/projects/{id}/plan/results/:
    get:
      operationId: projects_plan_results_retrieve
      description: The plan's measures ranked, and the cash flow of its package, on
        the building as it is now.
      parameters:
      - in: path
        name: id
        schema:
          type: string
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MeasuresResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/projects/{id}/plan/variant/:
    post:
      operationId: projects_plan_variant_create
      description: Add a variant in which the plan's chosen measures are carried out.
      parameters:
      - in: path
        name: id
        schema:
          type: string
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PackageVariant'
            examples:
              Example:
                value:
                  name: Retrofit
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AddedVariant'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/projects/{id}/report.pdf:
    get:
      operationId: projects_report.pdf_retrieve
      description: The report on the latest revision.
      parameters:
      - in: path
        name: id
        schema:
          type: string
        required: true
      - in: query
        name: paper
        schema:
          type: string
          enum:
          - a4
          - letter
        description: By default A4, or Letter with `units=ip`.
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/projects/{id}/report.xlsx:
    get:
      operationId: projects_report.xlsx_retrieve
      description: The report's tables and warnings, with a sheet for each section.
      parameters:
      - in: path
        name: id
        schema:
          type: string
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/projects/{id}/:
    get:
      operationId: projects_retrieve
      description: The building as it is stored.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredProject'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
    put:
      operationId: projects_update
      description: Replace the building.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StoredProject'
            examples:
              Example:
                value:
                  name: Garden room
                  site:
                    climate: london-united-kingdom
                  floor_area: 20
                  volume: 50
                  elements:
                  - name: Walls
                    assembly: timber-frame-wall
                    area: 45
                    openings:
                    - type: Window
                      area: 6
                  - kind: roof
                    u_value: 0.15
                    area: 20
                  - kind: floor
                    u_value: 0.18
                    area: 20
                  opening_types:
                  - name: Window
                    rating:
                      method: declared
                      u_value: 1.2
                    solar_factor: 0.4
                  leakage:
                    method: blower_door
                    ach50: 3
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredProject'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
    patch:
      operationId: projects_partial_update
      description: Replace the given top-level fields.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: {}
            examples:
              Example:
                value:
                  leakage:
                    method: blower_door
                    ach50: 1.5
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredProject'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
    delete:
      operationId: projects_destroy
      description: Delete a project or a variant, but not its assemblies. 409 while
        it has variants.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/projects/{id}/calculations/:
    get:
      operationId: projects_calculations_retrieve
      description: The calculations kept with the project. Send an `input` to its
        calculator for the result.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/KeptCalculationPage'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
    post:
      operationId: projects_calculations_create
      description: Keep a calculator's input. It replaces one of the same calculator
        and name.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewCalculation'
            examples:
              Example:
                value:
                  calculator: air-space
                  name: Cavity
                  input:
                    thickness: 0.05
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/KeptCalculation'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/projects/{id}/calculations/{calculation}/:
    delete:
      operationId: projects_calculations_destroy
      description: Remove a kept calculation.
      parameters:
      - in: path
        name: calculation
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/projects/{id}/duplicate/:
    post:
      operationId: projects_duplicate_create
      description: Save a copy as your own project.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredProject'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/projects/{id}/members/:
    get:
      operationId: projects_members_retrieve
      description: The accounts that the project and its variants are shared with.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProjectMemberPage'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
    post:
      operationId: projects_members_create
      description: Give an account a role, or take it away. Only the owner can, but
        any member can leave.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProjectMember'
            examples:
              Example:
                value:
                  username: colleague
                  role: view
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/projects/{id}/results/:
    get:
      operationId: projects_results_retrieve
      description: Heat loss, design load, yearly heating and the code check, with
        the assemblies as they are now.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BuildingResult'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/projects/{id}/variants/:
    get:
      operationId: projects_variants_retrieve
      description: The project and its variants side by side, with the inputs in which
        they differ.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/VariantComparison'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
    post:
      operationId: projects_variants_create
      description: Copy this building as a variant, to be changed like any project.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewVariant'
            examples:
              Example:
                value:
                  name: Triple glazing
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredProject'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/projects/box/:
    post:
      operationId: projects_box_create
      description: Make a first building from its length, width, storeys, roof and
        glazing share.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Box'
            examples:
              Example:
                value:
                  climate: london-united-kingdom
                  length: 10
                  width: 7
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredProject'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/projects/example/:
    post:
      operationId: projects_example_create
      description: Copy the worked example.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - projects
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredProject'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/runs/:
    get:
      operationId: runs_list
      description: Your runs, the newest first.
      parameters:
      - in: query
        name: kind
        schema:
          type: string
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      - in: query
        name: state
        schema:
          type: string
          x-spec-enum-id: 8637dace037b8ab1
          enum:
          - cancelled
          - done
          - failed
          - queued
          - running
        description: |-
          * `queued` - Queued
          * `running` - Running
          * `done` - Done
          * `failed` - Failed
          * `cancelled` - Cancelled
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - runs
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRunRecordList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
    post:
      operationId: runs_create
      description: Start a run. Its inputs are frozen now, so later changes to what
        it names do not reach it.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - runs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RunRequest'
            examples:
              HourlyYearOfABuilding:
                value:
                  kind: building_year
                  project: the-id-of-a-project
                summary: Hourly year of a building
              YearByTheHour:
                value:
                  kind: hourly
                  assembly:
                    name: Timber frame wall
                    layers:
                    - name: Brick
                      thickness: 102 mm
                      conductivity: 0.77
                      density: 1700
                      specific_heat: 1000
                      mu: 10
                    - thickness: 0.05
                      air:
                        ventilation: none
                    - name: OSB
                      thickness: 0.012
                      conductivity: 0.13
                      density: 650
                      specific_heat: 1700
                      mu: 50
                    - name: Mineral wool
                      thickness: 0.14
                      conductivity: 0.035
                      density: 30
                      specific_heat: 1030
                      mu: 1
                      framing:
                        conductivity: 0.13
                        density: 500
                        specific_heat: 1600
                        mu: 50
                        width: 0.038
                        spacing: 0.4
                    - name: Vapour control layer
                      sd: 50
                    - name: Plasterboard
                      thickness: 1/2 in
                      conductivity: 0.25
                      density: 900
                      specific_heat: 1000
                      mu: 10
                  climate: chicago-il-united-states
                  inside_temperature: 20
                summary: Year by the hour
              SearchOfVariants:
                value:
                  kind: search
                  project: the-id-of-a-project
                summary: Search of variants
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RunRecord'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/runs/{id}/variant/:
    post:
      operationId: runs_variant_create
      description: Add one of a finished search's variants to its project.
      parameters:
      - in: path
        name: id
        schema:
          type: string
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - runs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SearchVariant'
            examples:
              Example:
                value:
                  variant: 1
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AddedVariant'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/runs/{id}/:
    get:
      operationId: runs_retrieve
      description: A run's state and progress, and its result once it is done.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - runs
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RunRecord'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
    delete:
      operationId: runs_destroy
      description: Stop a run and delete it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - runs
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/runs/{id}/cancel/:
    post:
      operationId: runs_cancel_create
      description: Stop a run. One that has already ended stays as it is.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - runs
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RunRecord'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/runs/{id}/results.csv:
    get:
      operationId: runs_results.csv_retrieve
      description: 'A finished run''s table: for a year, every hour of every case.'
      parameters:
      - in: query
        name: case
        schema:
          type: integer
        description: Only this one, counted from 0.
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[-a-zA-Z0-9_]+$
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - runs
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/starters/:
    get:
      operationId: starters_list
      description: The gallery's assemblies. A starter's id works wherever a saved
        assembly's does.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - starters
      security:
      - tokenAuth: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredAssemblyList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/tokens/:
    get:
      operationId: tokens_list
      description: Your API tokens. Deleting one revokes it at once.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - tokens
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedTokenList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
    post:
      operationId: tokens_create
      description: Your API tokens. Deleting one revokes it at once.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - tokens
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewToken'
            examples:
              Example:
                value:
                  name: Nightly check
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NewToken'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
  /api/v1/tokens/{id}/:
    get:
      operationId: tokens_retrieve
      description: Your API tokens. Deleting one revokes it at once.
      parameters:
      - in: path
        name: id
        schema:
          type: string
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - tokens
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Token'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
    delete:
      operationId: tokens_destroy
      description: Your API tokens. Deleting one revokes it at once.
      parameters:
      - in: path
        name: id
        schema:
          type: string
        required: true
      - in: query
        name: units
        schema:
          type: string
          enum:
          - ip
          - si
        description: The units of the reply.
      tags:
      - tokens
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
          description: Refused, and why.
components:
  schemas:
    AddedVariant:
      title: AddedVariant
      type: object
      properties:
        id:
          type: string
        name:
          type: string
      required:
      - id
      - name
    AdjustedConductivity:
      title: AdjustedConductivity
      type: object
      properties:
        conductivity:
          x-unit: W/(m·K)
          type: number
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
      required:
      - conductivity
    Admittance:
      title: Admittance
      description: The swing of heat flux into a face for a swing of 1 K in the air
        beside it, and how far it leads.
      type: object
      properties:
        amplitude:
          x-unit: W/(m²·K)
          type: number
        lead_h:
          x-unit: h
          type: number
      required:
      - amplitude
      - lead_h
    Air:
      title: Air
      description: What makes a layer an air space.
      type: object
      properties:
        ventilation:
          enum:
          - none
          - slight
          - well
          default: none
        emittances:
          description: 'Of the outer and the inner face: 0.9 for most materials, 0.05
            for bright foil.'
          type: array
          minItems: 2
          maxItems: 2
          prefixItems:
          - title: Outer face emittance
            type:
            - number
            - string
            minimum: 0.01
            maximum: 1
          - title: Inner face emittance
            type:
            - number
            - string
            minimum: 0.01
            maximum: 1
          items: false
          default:
          - 0.9
          - 0.9
        openings_mm2:
          anyOf:
          - x-unit: mm²/m
            title: Openings
            description: 'Of a slightly ventilated space: mm² per m of wall or per
              m² of roof. Default 1000.'
            type:
            - number
            - string
            minimum: 500
            maximum: 1500
          - type: 'null'
          default: null
        width:
          anyOf:
          - x-unit: m
            title: Void width
            description: Of a narrow void, under ISO 6946.
            type:
            - number
            - string
            minimum: 5.0e-05
            maximum: 10
          - type: 'null'
          default: null
        space:
          title: Tabulated space
          anyOf:
          - enum:
            - behind_tiles
            - corrugated
            - loft_boarded
            - loft_felt
            - loft_reflective
            - loft_sheeted
            - loft_tiles
            - multifoil
          - type: 'null'
          default: null
      required: []
      additionalProperties: false
    AirSpaceInput:
      title: AirSpaceInput
      type: object
      properties:
        thickness:
          x-unit: m
          type:
          - number
          - string
          minimum: 0.0001
          maximum: 0.3
        emittances:
          type: array
          minItems: 2
          maxItems: 2
          prefixItems:
          - title: Outer face emittance
            type:
            - number
            - string
            minimum: 0.01
            maximum: 1
          - title: Inner face emittance
            type:
            - number
            - string
            minimum: 0.01
            maximum: 1
          items: false
          default:
          - 0.9
          - 0.9
        heat_flow_direction:
          enum:
          - down
          - horizontal
          - up
          default: horizontal
        slope:
          x-unit: °
          description: From horizontal, for flow up or down.
          type:
          - number
          - string
          minimum: 0
          maximum: 90
          default: 0.0
        mean_temperature:
          x-unit: °C
          type:
          - number
          - string
          minimum: -46
          maximum: 60
          default: 10.0
        temperature_difference:
          x-unit: K
          type:
          - number
          - string
          minimum: 0
          maximum: 40
          default: 5.0
      required:
      - thickness
      additionalProperties: false
    AirSpaceResult:
      title: AirSpaceResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        effective_emittance:
          type: number
        resistances:
          type: object
          additionalProperties:
            x-unit: m²·K/W
            type: number
      required:
      - effective_emittance
      - resistances
    AirSpaceTest:
      title: AirSpaceTest
      type: object
      properties:
        apparatus:
          enum:
          - air_space
        heat_flow:
          x-unit: W
          title: Heat to the calorimeter
          type:
          - number
          - string
          minimum: 0.0001
          maximum: 1000000.0
        area:
          x-unit: m²
          type:
          - number
          - string
          minimum: 1.0e-06
          maximum: 1000
        hot:
          x-unit: °C
          title: Hot face
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
        cold:
          x-unit: °C
          title: Cold face
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
      required:
      - apparatus
      - heat_flow
      - area
      - hot
      - cold
      additionalProperties: false
    AirState:
      title: AirState
      type: object
      properties:
        temperature:
          x-unit: °C
          type:
          - number
          - string
          minimum: -200
          maximum: 1500
        relative_humidity:
          anyOf:
          - type:
            - number
            - string
            minimum: 0
            maximum: 1
          - type: 'null'
          default: null
      required:
      - temperature
      additionalProperties: false
    Ambient:
      title: Ambient
      type: object
      properties:
        temperature:
          x-unit: °C
          type:
          - number
          - string
          minimum: -70
          maximum: 80
        emittance:
          title: Jacket emittance
          description: Typically 0.9 for paint, cloth or plastic, and 0.1 for aluminium.
          type:
          - number
          - string
          minimum: 0.01
          maximum: 1
          default: 0.9
        wind_speed:
          x-unit: m/s
          type:
          - number
          - string
          minimum: 0
          maximum: 60
          default: 0.0
        relative_humidity:
          description: To check for sweating.
          anyOf:
          - type:
            - number
            - string
            minimum: 0
            maximum: 1
          - type: 'null'
          default: null
        film_coefficient:
          description: Convection and radiation together. It replaces the emittance
            and the wind.
          anyOf:
          - x-unit: W/(m²·K)
            type:
            - number
            - string
            minimum: 0.01
            maximum: 1000000000000.0
          - type: 'null'
          default: null
      required:
      - temperature
      additionalProperties: false
    AnnualInput:
      title: AnnualInput
      type: object
      properties:
        assembly:
          anyOf:
          - $ref: '#/components/schemas/Assembly'
          - type: string
            description: The id of a stored one.
        climate:
          anyOf:
          - $ref: '#/components/schemas/Climate'
          - type: string
            description: The id of a stored one.
        indoor:
          $ref: '#/components/schemas/Indoor'
          default:
            model: null
            temperature: null
            humidity_class: null
            relative_humidity: null
            occupancy: normal
        sky_cooling:
          title: Cooled by the night sky
          description: 'For a roof: the outside is 2 K (3.6 °F) colder, after ISO
            13788.'
          type: boolean
          default: false
        month:
          anyOf:
          - title: Month drawn
            enum:
            - 1
            - 2
            - 3
            - 4
            - 5
            - 6
            - 7
            - 8
            - 9
            - 10
            - 11
            - 12
          - type: 'null'
          default: null
        standard:
          enum:
          - ashrae
          - bre108
          - iso6946
          default: iso6946
        remedies:
          description: Also search for changes that cure the assembly.
          type: boolean
          default: false
      required:
      - assembly
      - climate
      additionalProperties: false
    AnnualResult:
      title: AnnualResult
      description: The year that repeats; or, where water accumulates, the first year
        from dry.
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        summary:
          type: string
        missing_layers:
          type: array
          items:
            type: integer
        surface:
          $ref: '#/components/schemas/SurfaceCheck'
        path:
          anyOf:
          - type: string
          - type: 'null'
          default: null
        paths:
          type: array
          items:
            $ref: '#/components/schemas/PathCheck'
          default: []
        dampest:
          anyOf:
          - $ref: '#/components/schemas/DampestPlane'
          - type: 'null'
          default: null
        profile:
          anyOf:
          - $ref: '#/components/schemas/VapourProfile'
          - type: 'null'
          default: null
        remedies:
          type: array
          items:
            $ref: '#/components/schemas/Remedy'
          default: []
        verdict:
          anyOf:
          - enum:
            - accumulates
            - dries_out
            - dry
          - type: 'null'
          default: null
        peak:
          anyOf:
          - x-unit: kg/m²
            type: number
          - type: 'null'
          default: null
        growth:
          anyOf:
          - x-unit: kg/m²
            type: number
          - type: 'null'
          default: null
        first_month:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
        month:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
        months:
          type: array
          items:
            $ref: '#/components/schemas/MonthBalance'
          default: []
        zones:
          type: array
          items:
            $ref: '#/components/schemas/StoringZone'
          default: []
      required:
      - summary
      - missing_layers
      - surface
    Appraisal:
      title: Appraisal
      description: Savings are for one year. A figure that does not exist is null,
        and a warning says why.
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        outlay:
          type: number
        heat_saved_kwh:
          x-unit: kWh
          type: number
        cooling_saved_kwh:
          x-unit: kWh
          type: number
        annual_saving:
          type: number
        co2_saved:
          anyOf:
          - x-unit: kg
            type: number
          - type: 'null'
        yearly_charge:
          type: number
        return_on_outlay:
          anyOf:
          - type: number
          - type: 'null'
        simple_payback_years:
          anyOf:
          - type: number
          - type: 'null'
        discounted_payback_years:
          anyOf:
          - type: number
          - type: 'null'
        npv:
          type: number
        irr:
          anyOf:
          - type: number
          - type: 'null'
        saved_energy_cost_per_kwh:
          anyOf:
          - x-unit: /kWh
            type: number
          - type: 'null'
        cash_flow:
          type: array
          items:
            $ref: '#/components/schemas/CashFlowYear'
      required:
      - outlay
      - heat_saved_kwh
      - cooling_saved_kwh
      - annual_saving
      - co2_saved
      - yearly_charge
      - return_on_outlay
      - simple_payback_years
      - discounted_payback_years
      - npv
      - irr
      - saved_energy_cost_per_kwh
      - cash_flow
    Archive:
      title: Archive
      description: Its ids only tie its own parts together. Each part gets a new one
        when it is imported.
      type: object
      properties:
        format:
          enum:
          - envelope
        version:
          enum:
          - 1
        project:
          anyOf:
          - $ref: '#/components/schemas/ArchivedProject'
          - type: 'null'
          default: null
        variants:
          type: array
          items:
            $ref: '#/components/schemas/ArchivedProject'
          maxItems: 20
          default: []
        assemblies:
          type: array
          items:
            $ref: '#/components/schemas/ArchivedAssembly'
          maxItems: 4000
          default: []
        climates:
          type: array
          items:
            $ref: '#/components/schemas/ArchivedClimate'
          maxItems: 200
          default: []
      required:
      - format
      - version
      additionalProperties: false
    ArchivedAssembly:
      title: ArchivedAssembly
      type: object
      properties:
        id:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        design:
          anyOf:
          - $ref: '#/components/schemas/Design'
          - type: string
            description: The id of a stored one.
      required:
      - id
      - design
      additionalProperties: false
    ArchivedCalculation:
      title: ArchivedCalculation
      type: object
      properties:
        calculator:
          description: Its path under `calc/`.
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        input:
          type: object
      required:
      - calculator
      - name
      - input
      additionalProperties: false
    ArchivedClimate:
      title: ArchivedClimate
      type: object
      properties:
        id:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        climate:
          anyOf:
          - $ref: '#/components/schemas/Climate'
          - type: string
            description: The id of a stored one.
        weather:
          anyOf:
          - $ref: '#/components/schemas/ArchivedWeather'
          - type: 'null'
          default: null
      required:
      - id
      - climate
      additionalProperties: false
    ArchivedProject:
      title: ArchivedProject
      type: object
      properties:
        building:
          $ref: '#/components/schemas/Building'
        calculations:
          type: array
          items:
            $ref: '#/components/schemas/ArchivedCalculation'
          maxItems: 200
          default: []
      required:
      - building
      additionalProperties: false
    ArchivedWeather:
      title: ArchivedWeather
      description: Each hour of a year, from the one that ends at 01:00 on 1 January.
      type: object
      properties:
        latitude:
          x-unit: °
          type:
          - number
          - string
          minimum: -90
          maximum: 90
        longitude:
          x-unit: °
          type:
          - number
          - string
          minimum: -180
          maximum: 180
        utc_offset_h:
          type:
          - number
          - string
          minimum: -12
          maximum: 14
        temperature:
          type: array
          items:
            x-unit: °C
            type:
            - number
            - string
            minimum: -90
            maximum: 80
          maxItems: 8784
          minItems: 8760
        relative_humidity:
          anyOf:
          - type: array
            items:
              type:
              - number
              - string
              minimum: 0
              maximum: 1
            maxItems: 8784
            minItems: 8760
          - type: 'null'
          default: null
        global_horizontal:
          anyOf:
          - type: array
            items:
              x-unit: W/m²
              type:
              - number
              - string
              minimum: 0
              maximum: 2000
            maxItems: 8784
            minItems: 8760
          - type: 'null'
          default: null
        direct_normal:
          anyOf:
          - type: array
            items:
              x-unit: W/m²
              type:
              - number
              - string
              minimum: 0
              maximum: 2000
            maxItems: 8784
            minItems: 8760
          - type: 'null'
          default: null
        diffuse_horizontal:
          anyOf:
          - type: array
            items:
              x-unit: W/m²
              type:
              - number
              - string
              minimum: 0
              maximum: 2000
            maxItems: 8784
            minItems: 8760
          - type: 'null'
          default: null
        infrared:
          anyOf:
          - type: array
            items:
              x-unit: W/m²
              type:
              - number
              - string
              minimum: 0
              maximum: 2000
            maxItems: 8784
            minItems: 8760
          - type: 'null'
          default: null
        sky_cover:
          anyOf:
          - type: array
            items:
              type:
              - number
              - string
              minimum: 0
              maximum: 1
            maxItems: 8784
            minItems: 8760
          - type: 'null'
          default: null
        wind_speed:
          anyOf:
          - type: array
            items:
              x-unit: m/s
              type:
              - number
              - string
              minimum: 0
              maximum: 100
            maxItems: 8784
            minItems: 8760
          - type: 'null'
          default: null
      required:
      - latitude
      - longitude
      - utc_offset_h
      - temperature
      additionalProperties: false
    Assembly:
      title: Assembly
      description: A wall, roof, ceiling or floor. Layers run from outside to inside,
        without the surface films.
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        notes:
          type: string
          maxLength: 4000
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        kind:
          enum:
          - ceiling
          - floor
          - roof
          - wall
          default: wall
        exposure:
          title: Outer side faces
          enum:
          - ground
          - indoor
          - outdoor
          - unheated
          default: outdoor
        slope:
          anyOf:
          - x-unit: °
            description: From horizontal; a wall is 90°.
            type:
            - number
            - string
            minimum: 0
            maximum: 90
          - type: 'null'
          default: null
        season:
          description: In summer, heat flows inwards.
          enum:
          - summer
          - winter
          default: winter
        heat_flow_direction:
          description: By default, from kind and season.
          anyOf:
          - enum:
            - down
            - horizontal
            - up
          - type: 'null'
          default: null
        wind_speed:
          anyOf:
          - x-unit: m/s
            type:
            - number
            - string
            minimum: 0
            maximum: 50
          - type: 'null'
          default: null
        outside_emittance:
          type:
          - number
          - string
          minimum: 0.01
          maximum: 1
          default: 0.9
        inside_emittance:
          type:
          - number
          - string
          minimum: 0.01
          maximum: 1
          default: 0.9
        films:
          anyOf:
          - $ref: '#/components/schemas/Films'
          - type: 'null'
          default: null
        workmanship:
          title: Workmanship allowance
          description: The share by which U is raised for defects on site.
          type:
          - number
          - string
          minimum: 0
          maximum: 1
          default: 0.0
        layers:
          type: array
          items:
            $ref: '#/components/schemas/Layer'
          maxItems: 60
          minItems: 1
      required:
      - layers
      additionalProperties: false
    AtticInput:
      title: AtticInput
      type: object
      properties:
        ceiling_resistance:
          x-unit: m²·K/W
          description: 1 / U with framing and films, but without any foil that faces
            the attic.
          type:
          - number
          - string
          minimum: 0.05
          maximum: 30
        ventilation:
          x-unit: m/s
          description: Per area of ceiling. Natural ventilation is about 0.5 L/(s·m²),
            or 0.1 cfm/ft².
          type:
          - number
          - string
          minimum: 0
          maximum: 0.1
        air_temperature:
          x-unit: °C
          title: Outdoor air
          type:
          - number
          - string
          minimum: -70
          maximum: 80
        sol_air_temperature:
          x-unit: °C
          title: Sol-air temperature of the roof
          type:
          - number
          - string
          minimum: 0
          maximum: 120
        roof_surface:
          title: That is the temperature of the roof's surface
          type: boolean
          default: false
        reflective:
          title: Foil between the joists faces the attic
          type: boolean
          default: false
        inside_temperature:
          x-unit: °C
          type:
          - number
          - string
          minimum: -70
          maximum: 80
          default: 24.0
      required:
      - ceiling_resistance
      - ventilation
      - air_temperature
      - sol_air_temperature
      additionalProperties: false
    AtticResult:
      title: AtticResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        attic_resistance:
          x-unit: m²·K/W
          type: number
        r_total:
          x-unit: m²·K/W
          type: number
        u_value:
          x-unit: W/(m²·K)
          type: number
        heat_gain:
          x-unit: W/m²
          type: number
      required:
      - attic_resistance
      - r_total
      - u_value
      - heat_gain
    Balcony:
      title: Balcony
      description: 'Balcony slab: the structure of a floor runs out through the wall.'
      type: object
      properties:
        kind:
          enum:
          - balcony
        floor:
          anyOf:
          - description: A floor's layers run from the underside up, and a ceiling's
              down.
            $ref: '#/components/schemas/Assembly'
          - type: string
            description: The id of a stored one.
        projection:
          x-unit: m
          type:
          - number
          - string
          minimum: 0.1
          maximum: 5
          default: 1.5
        thermal_break:
          anyOf:
          - $ref: '#/components/schemas/Insert'
          - type: 'null'
          default: null
      required:
      - kind
      - floor
      additionalProperties: false
    Basement:
      title: Basement
      description: A heated basement.
      type: object
      properties:
        type:
          enum:
          - basement
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        perimeter:
          x-unit: m
          title: Exposed perimeter
          description: The edge towards outdoors or an unheated space.
          type:
          - number
          - string
          minimum: 0.1
          maximum: 100000.0
        shared_perimeter:
          x-unit: m
          description: The edge against heated neighbours.
          type:
          - number
          - string
          minimum: 0
          maximum: 100000.0
          default: 0.0
        wall_thickness:
          x-unit: m
          type:
          - number
          - string
          minimum: 0
          maximum: 3
          default: 0.3
        depth:
          x-unit: m
          title: Floor depth below ground
          type:
          - number
          - string
          minimum: 0.05
          maximum: 50
      required:
      - type
      - perimeter
      - depth
      additionalProperties: false
    BatchInput:
      title: BatchInput
      type: object
      properties:
        assemblies:
          description: Each as `calc/u-value/` takes it.
          type: array
        standard:
          enum:
          - ashrae
          - bre108
          - iso6946
          default: iso6946
      required:
      - assemblies
      additionalProperties: false
    BatchItem:
      title: BatchItem
      description: Either `u_value` with its `method` and `warnings`, or `errors`.
      type: object
      properties:
        u_value:
          x-unit: W/(m²·K)
          type: number
        method:
          enum:
          - aisi_s250
          - combined
          - effective_r
          - isothermal_planes
          - numeric_2d
          - parallel_path
          - zone
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Problem'
      required: []
    BatchResult:
      title: BatchResult
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/BatchItem'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
      required:
      - results
      - warnings
    Boundary:
      title: Boundary
      description: The air along one side of the section.
      type: object
      properties:
        side:
          enum:
          - bottom
          - left
          - right
          - top
        temperature:
          x-unit: °C
          type:
          - number
          - string
          minimum: -200
          maximum: 1500
        resistance:
          x-unit: m²·K/W
          title: Surface resistance
          type:
          - number
          - string
          minimum: 0
          maximum: 10
          default: 0.0
      required:
      - side
      - temperature
      additionalProperties: false
    Box:
      title: Box
      description: A plain building on a slab, measured inside its outer walls.
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: New house
        climate:
          title: Site
          description: The id of a climate.
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        length:
          x-unit: m
          type:
          - number
          - string
          minimum: 2
          maximum: 300
          default: 10.0
        width:
          x-unit: m
          type:
          - number
          - string
          minimum: 2
          maximum: 300
          default: 7.0
        storeys:
          type: integer
          minimum: 1
          maximum: 40
          default: 2
        storey_height:
          x-unit: m
          type:
          - number
          - string
          minimum: 2
          maximum: 10
          default: 2.7
        azimuth:
          x-unit: °
          title: A long side faces
          description: 'Clockwise from north: south is 180°.'
          type:
          - number
          - string
          minimum: 0
          maximum: 360
          default: 180.0
        roof:
          enum:
          - flat
          - loft
          - pitched
          default: loft
        glazing_share:
          description: Of each wall.
          type:
          - number
          - string
          minimum: 0
          maximum: 0.9
          default: 0.2
        wall_assembly:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: timber-frame-wall
        roof_assembly:
          description: By default, one to suit the roof.
          anyOf:
          - type: string
            maxLength: 200
            pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          - type: 'null'
          default: null
        floor_assembly:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ground-floor-slab
        edge_insulation:
          title: Insulate the slab's edge
          type: boolean
          default: true
        window_u_value:
          x-unit: W/(m²·K)
          title: Window and door U-value
          type:
          - number
          - string
          minimum: 0.01
          maximum: 50
          default: 1.3
        ach50:
          x-unit: 1/h
          title: ACH50
          description: Air changes an hour at 50 Pa.
          type:
          - number
          - string
          minimum: 0
          maximum: 100
          default: 3.0
        standard:
          title: U-values by
          enum:
          - ashrae
          - bre108
          - iso6946
          default: iso6946
      required:
      - climate
      additionalProperties: false
    BoxShape:
      title: BoxShape
      type: object
      properties:
        kind:
          enum:
          - box
        length:
          x-unit: m
          title: Inside length
          type:
          - number
          - string
          minimum: 0.001
          maximum: 200
        width:
          x-unit: m
          title: Inside width
          type:
          - number
          - string
          minimum: 0.001
          maximum: 200
        height:
          x-unit: m
          title: Inside height
          type:
          - number
          - string
          minimum: 0.001
          maximum: 200
        mean_area:
          enum:
          - edges
          - geometric
          default: edges
      required:
      - kind
      - length
      - width
      - height
      additionalProperties: false
    Building:
      title: Building
      description: One heated zone on a site.
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        details:
          $ref: '#/components/schemas/ProjectDetails'
          default:
            client: ''
            address: ''
            prepared_by: ''
            job_number: ''
            notes: ''
        site:
          $ref: '#/components/schemas/Site'
          default:
            climate: ''
            design_temperature: null
            degree_days: null
            elevation: null
            sunlit: 0.75
            soil:
              name: ''
              material: null
              library: null
              conductivity: null
              conductivity_curve: null
              density: null
              specific_heat: null
        standard:
          title: U-values by
          enum:
          - ashrae
          - bre108
          - iso6946
          default: iso6946
        code:
          $ref: '#/components/schemas/CodeChoice'
          default:
            code: null
            zone: null
        floor_area:
          x-unit: m²
          title: Heated floor area
          type:
          - number
          - string
          minimum: 0.0001
          maximum: 1000000.0
        volume:
          x-unit: m³
          title: Heated air volume
          type:
          - number
          - string
          minimum: 0.1
          maximum: 10000000.0
        occupancy:
          $ref: '#/components/schemas/Occupancy'
          default:
            inside_temperature: 20.0
            base_temperature: 18.0
            internal_gains: 3.0
            thermal_mass: medium
        elements:
          type: array
          items:
            $ref: '#/components/schemas/Element'
          maxItems: 2000
          minItems: 1
        opening_types:
          type: array
          items:
            $ref: '#/components/schemas/OpeningType'
          maxItems: 2000
          default: []
        spaces:
          title: Unheated spaces
          type: array
          items:
            $ref: '#/components/schemas/UnheatedSpace'
          maxItems: 200
          default: []
        foundations:
          type: array
          items:
            anyOf:
            - $ref: '#/components/schemas/Slab'
            - $ref: '#/components/schemas/SuspendedFloor'
            - $ref: '#/components/schemas/Basement'
            discriminator:
              propertyName: type
              mapping:
                slab: '#/components/schemas/Slab'
                suspended: '#/components/schemas/SuspendedFloor'
                basement: '#/components/schemas/Basement'
          maxItems: 200
          default: []
        linear_bridges:
          type: array
          items:
            $ref: '#/components/schemas/LinearBridge'
          maxItems: 2000
          default: []
        point_bridges:
          type: array
          items:
            $ref: '#/components/schemas/PointBridge'
          maxItems: 2000
          default: []
        leakage:
          $ref: '#/components/schemas/Leakage'
        ventilation:
          $ref: '#/components/schemas/Ventilation'
          default:
            air_changes_per_hour: null
            flow: null
            heat_recovery: 0.0
      required:
      - floor_area
      - volume
      - elements
      - leakage
      additionalProperties: false
    BuildingInput:
      title: BuildingInput
      description: A building, with what its ids stand for.
      type: object
      properties:
        building:
          $ref: '#/components/schemas/Building'
        assemblies:
          type: array
          items:
            $ref: '#/components/schemas/NamedAssembly'
          maxItems: 2000
          default: []
        climate:
          anyOf:
          - $ref: '#/components/schemas/Climate'
          - type: string
            description: The id of a stored one.
        code:
          description: Without one, nothing is checked.
          anyOf:
          - anyOf:
            - $ref: '#/components/schemas/EnergyCode'
            - type: string
              description: The id of a stored one.
          - type: 'null'
          default: null
      required:
      - building
      - climate
      additionalProperties: false
    BuildingResult:
      title: BuildingResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        heat_loss_coefficient:
          x-unit: W/K
          type: number
        transmission_coefficient:
          x-unit: W/K
          type: number
        design_load:
          x-unit: W
          type: number
        design_load_per_area:
          x-unit: W/m²
          type: number
        design_temperature:
          x-unit: °C
          type: number
        heating_energy:
          x-unit: kWh
          type: number
        heating_energy_per_area:
          x-unit: kWh/m²
          type: number
        degree_day_energy:
          x-unit: kWh
          type: number
        degree_days:
          x-unit: K·d
          type: number
        u_overall:
          $ref: '#/components/schemas/OverallU'
        ach50:
          anyOf:
          - x-unit: 1/h
            type: number
          - type: 'null'
        design_air_changes:
          x-unit: 1/h
          type: number
        seasonal_air_changes:
          x-unit: 1/h
          type: number
        groups:
          type: array
          items:
            $ref: '#/components/schemas/LossGroup'
        surfaces:
          type: array
          items:
            $ref: '#/components/schemas/SurfaceLoss'
        spaces:
          type: array
          items:
            $ref: '#/components/schemas/SpaceState'
        months:
          type: array
          items:
            $ref: '#/components/schemas/HeatingMonth'
        code:
          anyOf:
          - $ref: '#/components/schemas/CodeCheck'
          - type: 'null'
        left_out:
          type: object
          additionalProperties:
            type: string
      required:
      - heat_loss_coefficient
      - transmission_coefficient
      - design_load
      - design_load_per_area
      - design_temperature
      - heating_energy
      - heating_energy_per_area
      - degree_day_energy
      - degree_days
      - u_overall
      - ach50
      - design_air_changes
      - seasonal_air_changes
      - groups
      - surfaces
      - spaces
      - months
      - code
      - left_out
    BuildingYearRequest:
      title: BuildingYearRequest
      description: A project's envelope for each hour of a year, in its climate's
        recorded hours or else synthetic ones.
      type: object
      properties:
        kind:
          enum:
          - building_year
        project:
          description: The id of a project.
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
      required:
      - kind
      - project
      additionalProperties: false
    Burial:
      title: Burial
      description: The soil. The ambient temperature is then the undisturbed ground's.
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        material:
          anyOf:
          - description: The id of a library material.
            type: string
            maxLength: 200
            pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          - type: 'null'
          default: null
        library:
          description: Filled in from `material`. Leave it out to take today's values.
          anyOf:
          - $ref: '#/components/schemas/LibraryValues'
          - type: 'null'
          default: null
        conductivity:
          anyOf:
          - x-unit: W/(m·K)
            type:
            - number
            - string
            minimum: 0.0001
            maximum: 2500
          - type: 'null'
          default: null
        conductivity_curve:
          title: Conductivity by temperature
          anyOf:
          - $ref: '#/components/schemas/Curve'
          - type: 'null'
          default: null
        density:
          anyOf:
          - x-unit: kg/m³
            type:
            - number
            - string
            minimum: 0.01
            maximum: 25000
          - type: 'null'
          default: null
        specific_heat:
          anyOf:
          - x-unit: J/(kg·K)
            type:
            - number
            - string
            minimum: 20
            maximum: 15000
          - type: 'null'
          default: null
        depth:
          x-unit: m
          title: Depth to the centre
          type:
          - number
          - string
          exclusiveMinimum: 0
          maximum: 100
      required:
      - depth
      additionalProperties: false
    ByMasonry:
      title: ByMasonry
      description: Solid brickwork, concrete or stone, from its density.
      type: object
      properties:
        by:
          enum:
          - masonry
        density:
          x-unit: kg/m³
          title: Dry density
          type:
          - number
          - string
          minimum: 200
          maximum: 2400
        exposure:
          description: 'Moisture by volume: 1 % in protected brickwork, 3 % in protected
            concrete, 5 % if exposed.'
          enum:
          - exposed
          - protected_brickwork
          - protected_concrete
          default: exposed
      required:
      - by
      - density
      additionalProperties: false
    ByMoisture:
      title: ByMoisture
      description: Masonry that was measured at one moisture content, and is used
        at another.
      type: object
      properties:
        by:
          enum:
          - moisture
        conductivity:
          x-unit: W/(m·K)
          title: Measured conductivity
          type:
          - number
          - string
          minimum: 0.0001
          maximum: 2500
        measured_at:
          title: Moisture when measured
          type:
          - number
          - string
          minimum: 0
          maximum: 1
        used_at:
          title: Moisture in use
          type:
          - number
          - string
          minimum: 0
          maximum: 1
        density:
          anyOf:
          - x-unit: kg/m³
            title: Dry density
            description: Only if the moisture is by weight. Without it, it is by volume.
            type:
            - number
            - string
            minimum: 0.01
            maximum: 25000
          - type: 'null'
          default: null
      required:
      - by
      - conductivity
      - measured_at
      - used_at
      additionalProperties: false
    ByTemperature:
      title: ByTemperature
      description: The mean over a span of temperature.
      type: object
      properties:
        by:
          enum:
          - temperature
        insulation:
          title: Material
          $ref: '#/components/schemas/HeatedMaterial'
        hot:
          x-unit: °C
          title: Hot face
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
        cold:
          x-unit: °C
          title: Cold face
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
      required:
      - by
      - insulation
      - hot
      - cold
      additionalProperties: false
    ByTimber:
      title: ByTimber
      description: Oven-dry timber across the grain, from balsa to rock elm.
      type: object
      properties:
        by:
          enum:
          - timber
        specific_gravity:
          description: 'Oven-dry: 0.45 is 450 kg/m³, or 28 lb/ft³.'
          type:
          - number
          - string
          minimum: 0.16
          maximum: 0.76
      required:
      - by
      - specific_gravity
      additionalProperties: false
    Calorimeter:
      title: Calorimeter
      description: A heated sample, wrapped in foil, dropped into a calorimeter.
      type: object
      properties:
        apparatus:
          enum:
          - calorimeter
        heat_capacity:
          x-unit: J/K
          title: Calorimeter heat capacity
          type:
          - number
          - string
          minimum: 0.01
          maximum: 1000000.0
        before:
          x-unit: °C
          title: Calorimeter before
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
        after:
          x-unit: °C
          title: Calorimeter after
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
        hot:
          x-unit: °C
          title: Sample before
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
        mass:
          x-unit: kg
          title: Sample mass
          type:
          - number
          - string
          minimum: 1.0e-05
          maximum: 100
        foil_mass:
          x-unit: kg
          type:
          - number
          - string
          minimum: 0
          maximum: 100
          default: 0.0
        foil_specific_heat:
          x-unit: J/(kg·K)
          type:
          - number
          - string
          minimum: 20
          maximum: 15000
          default: 900.0
      required:
      - apparatus
      - heat_capacity
      - before
      - after
      - hot
      - mass
      additionalProperties: false
    CashFlowYear:
      title: CashFlowYear
      type: object
      properties:
        year:
          type: integer
        saving:
          type: number
        outlay:
          type: number
        present_value:
          type: number
        cumulative:
          type: number
      required:
      - year
      - saving
      - outlay
      - present_value
      - cumulative
    Climate:
      title: Climate
      description: |-
        A site's climate. Every field is optional, and each calculation names those it needs.

        Monthly values run from January to December in either hemisphere.
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        source:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        latitude:
          anyOf:
          - x-unit: °
            description: North is positive.
            type:
            - number
            - string
            minimum: -90
            maximum: 90
          - type: 'null'
          default: null
        longitude:
          anyOf:
          - x-unit: °
            description: East is positive.
            type:
            - number
            - string
            minimum: -180
            maximum: 180
          - type: 'null'
          default: null
        elevation:
          anyOf:
          - x-unit: m
            type:
            - number
            - string
            minimum: -500
            maximum: 6000
          - type: 'null'
          default: null
        utc_offset_h:
          anyOf:
          - title: Time zone
            description: Hours ahead of UTC.
            type:
            - number
            - string
            minimum: -12
            maximum: 14
          - type: 'null'
          default: null
        heating_design_temperature:
          anyOf:
          - x-unit: °C
            description: Exceeded in 99.6 % of hours.
            type:
            - number
            - string
            minimum: -70
            maximum: 80
          - type: 'null'
          default: null
        cooling_design_temperature:
          anyOf:
          - x-unit: °C
            description: Exceeded in 0.4 % of hours.
            type:
            - number
            - string
            minimum: -70
            maximum: 80
          - type: 'null'
          default: null
        cooling_daily_range:
          anyOf:
          - x-unit: K
            description: In the hottest month.
            type:
            - number
            - string
            minimum: 0
            maximum: 50
          - type: 'null'
          default: null
        wind_speed:
          anyOf:
          - x-unit: m/s
            title: Mean wind speed
            type:
            - number
            - string
            minimum: 0
            maximum: 40
          - type: 'null'
          default: null
        temperature:
          anyOf:
          - title: Monthly temperature
            type: array
            items:
              x-unit: °C
              type:
              - number
              - string
              minimum: -70
              maximum: 80
            maxItems: 12
            minItems: 12
          - type: 'null'
          default: null
        relative_humidity:
          anyOf:
          - title: Monthly humidity
            description: Relative to water, also below freezing, as weather stations
              give it.
            type: array
            items:
              type:
              - number
              - string
              minimum: 0
              maximum: 1
            maxItems: 12
            minItems: 12
          - type: 'null'
          default: null
        daily_range:
          anyOf:
          - title: Monthly daily range
            type: array
            items:
              x-unit: K
              type:
              - number
              - string
              minimum: 0
              maximum: 50
            maxItems: 12
            minItems: 12
          - type: 'null'
          default: null
        irradiation_kwh_per_m2:
          anyOf:
          - title: Monthly irradiation
            description: Each month's total on a horizontal surface.
            type: array
            items:
              x-unit: kWh/m²
              type:
              - number
              - string
              minimum: 0
              maximum: 450
            maxItems: 12
            minItems: 12
          - type: 'null'
          default: null
        hdd18:
          anyOf:
          - x-unit: K·d
            title: Heating degree-days
            description: To 18 °C (64.4 °F).
            type:
            - number
            - string
            minimum: 0
            maximum: 35000
          - type: 'null'
          default: null
        cdd18:
          anyOf:
          - x-unit: K·d
            title: Cooling degree-days
            description: To 18 °C (64.4 °F).
            type:
            - number
            - string
            minimum: 0
            maximum: 35000
          - type: 'null'
          default: null
        cdd10:
          anyOf:
          - x-unit: K·d
            title: Cooling degree-days, low base
            description: To 10 °C (50 °F).
            type:
            - number
            - string
            minimum: 0
            maximum: 35000
          - type: 'null'
          default: null
        daily_temperature:
          description: Each day's mean. With these, degree-days to any base are exact.
          anyOf:
          - type: array
            items:
              x-unit: °C
              type:
              - number
              - string
              minimum: -70
              maximum: 80
            maxItems: 366
            minItems: 365
          - type: 'null'
          default: null
        notes:
          type: array
          items:
            $ref: '#/components/schemas/ClimateNote'
          maxItems: 50
          default: []
      required: []
      additionalProperties: false
    ClimateNote:
      title: ClimateNote
      description: A gap in the data, or a doubt about them.
      type: object
      properties:
        subject:
          enum:
          - design
          - humidity
          - site
          - sun
          - temperature
          - wind
        message:
          type: string
          maxLength: 4000
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
      required:
      - subject
      - message
      additionalProperties: false
    ClimateRecord:
      title: ClimateRecord
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        source:
          type: string
        bundled:
          type: boolean
        hours:
          description: 0 unless it came from a weather file.
          type: integer
        mean_temperature:
          anyOf:
          - x-unit: °C
            type: number
          - type: 'null'
        heating_degree_days:
          description: To 18 °C.
          anyOf:
          - x-unit: K·d
            type: number
          - type: 'null'
        zone:
          description: Of ASHRAE 169.
          anyOf:
          - type: integer
          - type: 'null'
        climate:
          anyOf:
          - $ref: '#/components/schemas/Climate'
          - type: string
            description: The id of a stored one.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
      required:
      - id
      - name
      - source
      - bundled
      - hours
      - mean_temperature
      - heating_degree_days
      - zone
      - climate
      - warnings
    CodeCheck:
      title: CodeCheck
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        name:
          type: string
        edition:
          type: string
        zone:
          anyOf:
          - type: string
          - type: 'null'
        verdict:
          enum:
          - fails
          - incomplete
          - meets
          - no_limit
        confirmed:
          type: boolean
        summary:
          type: string
        routes:
          type: array
          items:
            $ref: '#/components/schemas/CodeRoute'
        scope:
          type: string
        source:
          type: string
      required:
      - name
      - edition
      - zone
      - verdict
      - confirmed
      - summary
      - routes
      - scope
      - source
    CodeCheckInput:
      title: CodeCheckInput
      type: object
      properties:
        assembly:
          anyOf:
          - $ref: '#/components/schemas/Assembly'
          - type: string
            description: The id of a stored one.
        code:
          anyOf:
          - $ref: '#/components/schemas/EnergyCode'
          - type: string
            description: The id of a stored one.
        zone:
          title: Climate zone
          description: By default, from the climate.
          anyOf:
          - enum:
            - '0'
            - '1'
            - '2'
            - '3'
            - '4'
            - 4C
            - '5'
            - '6'
            - '7'
            - '8'
          - type: 'null'
          default: null
        climate:
          anyOf:
          - anyOf:
            - $ref: '#/components/schemas/Climate'
            - type: string
              description: The id of a stored one.
          - type: 'null'
          default: null
        mass_wall:
          title: Mass wall
          description: The IECC has its own limits for walls of concrete, masonry,
            earth or solid timber.
          enum:
          - insulated_inside
          - insulated_outside
          - 'no'
          default: 'no'
        standard:
          enum:
          - ashrae
          - bre108
          - iso6946
          default: iso6946
      required:
      - assembly
      - code
      additionalProperties: false
    CodeChoice:
      title: CodeChoice
      type: object
      properties:
        code:
          title: Energy code
          description: By default, the one for the site's country.
          anyOf:
          - type: string
            maxLength: 200
            pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          - type: 'null'
          default: null
        zone:
          title: Climate zone
          description: By default, from the site's degree-days.
          anyOf:
          - enum:
            - '0'
            - '1'
            - '2'
            - '3'
            - '4'
            - 4C
            - '5'
            - '6'
            - '7'
            - '8'
          - type: 'null'
          default: null
      required: []
      additionalProperties: false
    CodeLimit:
      title: CodeLimit
      type: object
      properties:
        subject:
          enum:
          - ach50
          - basement_wall
          - curtain_wall
          - door
          - flat_roof
          - flat_skylight
          - floor
          - ground_floor
          - mass_wall
          - mass_wall_inside
          - party_wall
          - q50
          - roof
          - sheltered_floor
          - sheltered_wall
          - skylight
          - slab_edge_extent
          - slab_edge_resistance
          - solar_factor
          - suspended_floor
          - traded_window
          - wall
          - window
        value:
          description: In SI. None lifts the limit that the subject would otherwise
            take.
          anyOf:
          - type:
            - number
            - string
            minimum: 0.001
            maximum: 1000
          - type: 'null'
        zones:
          description: None means all.
          type: array
          items:
            enum:
            - '0'
            - '1'
            - '2'
            - '3'
            - '4'
            - 4C
            - '5'
            - '6'
            - '7'
            - '8'
          maxItems: 10
          default: []
        averaged:
          description: The limit is on the area-weighted mean.
          type: boolean
          default: false
        with_soil:
          description: U includes the soil, by ISO 13370.
          type: boolean
          default: false
        confirmed:
          description: The limit has been seen in a source.
          type: boolean
          default: false
      required:
      - subject
      - value
      additionalProperties: false
    CodeLine:
      title: CodeLine
      type: object
      properties:
        subject:
          type: string
        title:
          type: string
        value:
          type: string
        limit:
          type: string
        u_value:
          anyOf:
          - x-unit: W/(m²·K)
            type: number
          - type: 'null'
        u_limit:
          anyOf:
          - x-unit: W/(m²·K)
            type: number
          - type: 'null'
        margin:
          anyOf:
          - type: number
          - type: 'null'
        passes:
          anyOf:
          - type: boolean
          - type: 'null'
        confirmed:
          type: boolean
        remedy:
          type: string
      required:
      - subject
      - title
      - value
      - limit
      - u_value
      - u_limit
      - margin
      - passes
      - confirmed
      - remedy
    CodeOptions:
      title: CodeOptions
      description: The settings of one assembly's code check.
      type: object
      properties:
        code:
          title: Energy code
          description: By default, the one for the site's country.
          anyOf:
          - type: string
            maxLength: 200
            pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          - type: 'null'
          default: null
        zone:
          title: Climate zone
          description: By default, from the site's degree-days.
          anyOf:
          - enum:
            - '0'
            - '1'
            - '2'
            - '3'
            - '4'
            - 4C
            - '5'
            - '6'
            - '7'
            - '8'
          - type: 'null'
          default: null
        mass_wall:
          title: Mass wall
          description: The IECC has its own limits for walls of concrete, masonry,
            earth or solid timber.
          enum:
          - insulated_inside
          - insulated_outside
          - 'no'
          default: 'no'
      required: []
      additionalProperties: false
    CodeRoute:
      title: CodeRoute
      description: One way to comply. A code is met if any of its routes is.
      type: object
      properties:
        title:
          type: string
        verdict:
          enum:
          - fails
          - incomplete
          - meets
          - no_limit
        confirmed:
          type: boolean
        summary:
          type: string
        lines:
          type: array
          items:
            $ref: '#/components/schemas/CodeLine'
      required:
      - title
      - verdict
      - confirmed
      - summary
      - lines
    ComparativeBars:
      title: ComparativeBars
      description: A small specimen on one bar (Knapp's crystals) or between two.
      type: object
      properties:
        apparatus:
          enum:
          - comparative_bars
        thickness:
          x-unit: m
          title: Specimen length
          type:
          - number
          - string
          minimum: 1.0e-05
          maximum: 10
        cold_bar:
          $ref: '#/components/schemas/ReferenceBar'
        hot_bar:
          anyOf:
          - $ref: '#/components/schemas/ReferenceBar'
          - type: 'null'
          default: null
        hot:
          anyOf:
          - x-unit: °C
            title: Hot face
            description: Where there is no hot bar.
            type:
            - number
            - string
            minimum: -273
            maximum: 3000
          - type: 'null'
          default: null
      required:
      - apparatus
      - thickness
      - cold_bar
      additionalProperties: false
    ComparativeSlabs:
      title: ComparativeSlabs
      description: Northrup's method.
      type: object
      properties:
        apparatus:
          enum:
          - comparative
        reference_slab:
          $ref: '#/components/schemas/ReferenceSlab'
        thickness:
          x-unit: m
          title: Specimen thickness
          type:
          - number
          - string
          minimum: 1.0e-05
          maximum: 10
        hot:
          x-unit: °C
          title: Hot face
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
        cold:
          x-unit: °C
          title: Cold face
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
      required:
      - apparatus
      - reference_slab
      - thickness
      - hot
      - cold
      additionalProperties: false
    CondensationInput:
      title: CondensationInput
      type: object
      properties:
        assembly:
          anyOf:
          - $ref: '#/components/schemas/Assembly'
          - type: string
            description: The id of a stored one.
        conditions:
          $ref: '#/components/schemas/Conditions'
        standard:
          enum:
          - ashrae
          - bre108
          - iso6946
          default: iso6946
        remedies:
          description: Also search for changes that cure the assembly.
          type: boolean
          default: false
      required:
      - assembly
      - conditions
      additionalProperties: false
    CondensationResult:
      title: CondensationResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        summary:
          type: string
        missing_layers:
          type: array
          items:
            type: integer
        surface:
          $ref: '#/components/schemas/SurfaceCheck'
        path:
          anyOf:
          - type: string
          - type: 'null'
          default: null
        paths:
          type: array
          items:
            $ref: '#/components/schemas/PathCheck'
          default: []
        dampest:
          anyOf:
          - $ref: '#/components/schemas/DampestPlane'
          - type: 'null'
          default: null
        profile:
          anyOf:
          - $ref: '#/components/schemas/VapourProfile'
          - type: 'null'
          default: null
        remedies:
          type: array
          items:
            $ref: '#/components/schemas/Remedy'
          default: []
        verdict:
          anyOf:
          - enum:
            - condenses
            - dry
          - type: 'null'
          default: null
        rate:
          anyOf:
          - x-unit: kg/(m²·s)
            type: number
          - type: 'null'
          default: null
        f_rsi:
          type: number
        zones:
          type: array
          items:
            $ref: '#/components/schemas/CondensingZone'
          default: []
      required:
      - summary
      - missing_layers
      - surface
      - f_rsi
    CondensingZone:
      title: CondensingZone
      type: object
      properties:
        place:
          type: string
        start:
          x-unit: m
          type: number
        end:
          x-unit: m
          type: number
        layers:
          type: array
          items:
            type: integer
        rate:
          x-unit: kg/(m²·s)
          type: number
      required:
      - place
      - start
      - end
      - layers
      - rate
    Conditions:
      title: Conditions
      type: object
      properties:
        inside:
          $ref: '#/components/schemas/AirState'
        outside:
          $ref: '#/components/schemas/AirState'
      required:
      - inside
      - outside
      additionalProperties: false
    ConductivityInput:
      title: ConductivityInput
      type: object
      properties:
        adjustment:
          title: Conductivity of
          anyOf:
          - $ref: '#/components/schemas/ByTemperature'
          - $ref: '#/components/schemas/ByMasonry'
          - $ref: '#/components/schemas/ByMoisture'
          - $ref: '#/components/schemas/ByTimber'
          discriminator:
            propertyName: by
            mapping:
              temperature: '#/components/schemas/ByTemperature'
              masonry: '#/components/schemas/ByMasonry'
              moisture: '#/components/schemas/ByMoisture'
              timber: '#/components/schemas/ByTimber'
      required:
      - adjustment
      additionalProperties: false
    Constraints:
      title: Constraints
      description: What every variant that a search returns must satisfy.
      type: object
      properties:
        budget:
          description: The most first cost, after credits.
          anyOf:
          - type:
            - number
            - string
            minimum: 0
            maximum: 1000000000000.0
          - type: 'null'
          default: null
        wall_thickness:
          title: Thickest wall
          anyOf:
          - x-unit: m
            type:
            - number
            - string
            minimum: 0.01
            maximum: 10
          - type: 'null'
          default: null
        meets_code:
          title: Meets the project's energy code
          type: boolean
          default: false
        stays_dry:
          title: Moisture
          anyOf:
          - enum:
            - dries_out
            - dry
          - type: 'null'
          default: null
        indoor:
          title: Indoor air, for the moisture check
          $ref: '#/components/schemas/Indoor'
          default:
            model: null
            temperature: null
            humidity_class: null
            relative_humidity: null
            occupancy: normal
      required: []
      additionalProperties: false
    ConvectionRule:
      title: ConvectionRule
      type: object
      properties:
        name:
          enum:
          - forced
          - heilman
          - mcadams
          - turbulent_vertical
        title:
          type: string
        coefficient:
          x-unit: W/(m²·K)
          type: number
      required:
      - name
      - title
      - coefficient
    ConversionInput:
      title: ConversionInput
      type: object
      properties:
        quantity:
          enum:
          - conductivity
          - degree_days
          - density
          - energy
          - heat_flow
          - heat_flux
          - length
          - mu
          - resistance
          - sd
          - specific_heat
          - temperature
          - temperature_difference
          - u_value
        value:
          description: A number with its unit, such as R-19 or 5 1/2 in. A bare one
            is SI.
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
      required:
      - quantity
      - value
      additionalProperties: false
    ConversionResult:
      title: ConversionResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        equivalents:
          type: array
          items:
            $ref: '#/components/schemas/Equivalent'
      required:
      - equivalents
    Corner:
      title: Corner
      description: 'Outside corner: the wall turns a right angle, with every layer
        continuous.'
      type: object
      properties:
        kind:
          enum:
          - corner
      required:
      - kind
      additionalProperties: false
    Correction:
      title: Correction
      description: 'An addition to U: `penalty` × (`resistance` / total resistance
        between the framing)².'
      type: object
      properties:
        cause:
          type: string
        layer:
          type: integer
        delta_u:
          x-unit: W/(m²·K)
          type: number
        penalty:
          x-unit: W/(m²·K)
          type: number
        resistance:
          x-unit: m²·K/W
          type: number
      required:
      - cause
      - layer
      - delta_u
      - penalty
      - resistance
    CostOptions:
      title: CostOptions
      description: What is needed, beside an assembly and its climate, to find a layer's
        economic thickness.
      type: object
      properties:
        currency:
          description: A symbol or a code. It labels the figures and converts nothing.
          type: string
          maxLength: 8
          pattern: ^[^\x00-\x1f]*$
          default: ''
        heating:
          $ref: '#/components/schemas/Fuel'
          default:
            kind: gas
            price: 0.11
            unit: kwh
            efficiency: null
            heating_value_kwh: null
            co2_kg_per_kwh: null
        cooling:
          description: Leave it out if nothing is cooled.
          anyOf:
          - $ref: '#/components/schemas/Fuel'
          - type: 'null'
          default: null
        finance:
          $ref: '#/components/schemas/Finance'
          default:
            years: 30
            discount_rate: 0.03
            escalation: 0.0
        layer:
          description: Counted from 0. By default, the one that resists most.
          anyOf:
          - type: integer
            minimum: 0
            maximum: 60
          - type: 'null'
          default: null
        price:
          title: Price of the layer
          anyOf:
          - $ref: '#/components/schemas/PriceByThickness'
          - $ref: '#/components/schemas/PriceList'
          discriminator:
            propertyName: basis
            mapping:
              rate: '#/components/schemas/PriceByThickness'
              list: '#/components/schemas/PriceList'
          default:
            basis: rate
            fixed: 12.0
            per_thickness: 140.0
        service_life:
          description: It is bought again when it wears out. By default, the study
            period.
          anyOf:
          - x-unit: years
            type: integer
            minimum: 1
            maximum: 200
          - type: 'null'
          default: null
        heating_base:
          x-unit: °C
          description: Heating degree-days are counted below this.
          type:
          - number
          - string
          minimum: -40
          maximum: 40
          default: 18.0
        cooling_base:
          x-unit: °C
          description: Cooling degree-days are counted above this.
          type:
          - number
          - string
          minimum: -40
          maximum: 40
          default: 24.0
        heating_degree_days:
          title: Heating degree-days
          description: By default, the climate's.
          anyOf:
          - x-unit: K·d
            type:
            - number
            - string
            minimum: 0
            maximum: 50000
          - type: 'null'
          default: null
        cooling_degree_days:
          title: Cooling degree-days
          description: By default, the climate's.
          anyOf:
          - x-unit: K·d
            type:
            - number
            - string
            minimum: 0
            maximum: 50000
          - type: 'null'
          default: null
      required: []
      additionalProperties: false
    CostPoint:
      title: CostPoint
      description: One thickness, per unit of area. Yearly costs are level payments
        over the study period.
      type: object
      properties:
        thickness:
          x-unit: m
          type: number
        u_value:
          x-unit: W/(m²·K)
          type: number
        first_cost:
          x-unit: /m²
          type: number
        yearly_insulation:
          x-unit: /m²
          type: number
        yearly_energy:
          x-unit: /m²
          type: number
        yearly_total:
          x-unit: /m²
          type: number
        life_cycle_cost:
          x-unit: /m²
          type: number
      required:
      - thickness
      - u_value
      - first_cost
      - yearly_insulation
      - yearly_energy
      - yearly_total
      - life_cycle_cost
    CostTerms:
      title: CostTerms
      description: What energy costs, and how future bills are weighed.
      type: object
      properties:
        currency:
          description: A symbol or a code. It labels the figures and converts nothing.
          type: string
          maxLength: 8
          pattern: ^[^\x00-\x1f]*$
          default: ''
        heating:
          $ref: '#/components/schemas/Fuel'
          default:
            kind: gas
            price: 0.11
            unit: kwh
            efficiency: null
            heating_value_kwh: null
            co2_kg_per_kwh: null
        cooling:
          description: Leave it out if nothing is cooled.
          anyOf:
          - $ref: '#/components/schemas/Fuel'
          - type: 'null'
          default: null
        finance:
          $ref: '#/components/schemas/Finance'
          default:
            years: 30
            discount_rate: 0.03
            escalation: 0.0
      required: []
      additionalProperties: false
    Curvature:
      title: Curvature
      description: Bends the assembly into a shell, with its inside towards the centre.
      type: object
      properties:
        shape:
          enum:
          - cylinder
          - sphere
        inner_diameter:
          x-unit: m
          type:
          - number
          - string
          minimum: 0.001
          maximum: 200
      required:
      - shape
      - inner_diameter
      additionalProperties: false
    Curve:
      title: Curve
      description: Conductivity against temperature, straight between its points and
        beyond its ends.
      type: object
      properties:
        points:
          type: array
          items:
            $ref: '#/components/schemas/CurvePoint'
          maxItems: 50
          minItems: 2
        basis:
          enum:
          - mean
          - 'true'
          default: mean
      required:
      - points
      additionalProperties: false
    CurvePoint:
      title: CurvePoint
      type: object
      properties:
        temperature:
          x-unit: °C
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
        conductivity:
          x-unit: W/(m·K)
          type:
          - number
          - string
          minimum: 0.0001
          maximum: 2500
      required:
      - temperature
      - conductivity
      additionalProperties: false
    DampestPlane:
      title: DampestPlane
      description: Where a dry assembly comes nearest to condensing, which it would
        at a humidity of 100 %.
      type: object
      properties:
        relative_humidity:
          type: number
        place:
          type: string
        position:
          x-unit: m
          type: number
        month:
          anyOf:
          - type: integer
          - type: 'null'
      required:
      - relative_humidity
      - place
      - position
      - month
    DeclaredGlass:
      title: DeclaredGlass
      description: A declared centre-of-glass U-value.
      type: object
      properties:
        method:
          enum:
          - declared
        u_value:
          x-unit: W/(m²·K)
          title: U-value
          type:
          - number
          - string
          minimum: 0.01
          maximum: 50
      required:
      - method
      - u_value
      additionalProperties: false
    DeclaredRating:
      title: DeclaredRating
      description: A declared or tested U-value.
      type: object
      properties:
        method:
          enum:
          - declared
        u_value:
          x-unit: W/(m²·K)
          title: U-value
          description: Of the whole unit, frame and films included.
          type:
          - number
          - string
          minimum: 0.01
          maximum: 50
      required:
      - method
      - u_value
      additionalProperties: false
    DegreeDaysInput:
      title: DegreeDaysInput
      type: object
      properties:
        climate:
          anyOf:
          - $ref: '#/components/schemas/Climate'
          - type: string
            description: The id of a stored one.
        base:
          x-unit: °C
          title: Base temperature
          type:
          - number
          - string
          minimum: -70
          maximum: 80
          default: 18.0
      required:
      - climate
      additionalProperties: false
    DegreeDaysResult:
      title: DegreeDaysResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        heating:
          x-unit: K·d
          type: number
        cooling:
          x-unit: K·d
          type: number
        monthly_heating:
          type: array
          items:
            x-unit: K·d
            type: number
        monthly_cooling:
          type: array
          items:
            x-unit: K·d
            type: number
        zone:
          type: integer
        estimated:
          type: boolean
      required:
      - heating
      - cooling
      - monthly_heating
      - monthly_cooling
      - zone
      - estimated
    Design:
      title: Design
      description: An assembly, with its standard, its site and the settings of each
        analysis.
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        notes:
          type: string
          maxLength: 4000
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        kind:
          enum:
          - ceiling
          - floor
          - roof
          - wall
          default: wall
        exposure:
          title: Outer side faces
          enum:
          - ground
          - indoor
          - outdoor
          - unheated
          default: outdoor
        slope:
          anyOf:
          - x-unit: °
            description: From horizontal; a wall is 90°.
            type:
            - number
            - string
            minimum: 0
            maximum: 90
          - type: 'null'
          default: null
        season:
          description: In summer, heat flows inwards.
          enum:
          - summer
          - winter
          default: winter
        heat_flow_direction:
          description: By default, from kind and season.
          anyOf:
          - enum:
            - down
            - horizontal
            - up
          - type: 'null'
          default: null
        wind_speed:
          anyOf:
          - x-unit: m/s
            type:
            - number
            - string
            minimum: 0
            maximum: 50
          - type: 'null'
          default: null
        outside_emittance:
          type:
          - number
          - string
          minimum: 0.01
          maximum: 1
          default: 0.9
        inside_emittance:
          type:
          - number
          - string
          minimum: 0.01
          maximum: 1
          default: 0.9
        films:
          anyOf:
          - $ref: '#/components/schemas/Films'
          - type: 'null'
          default: null
        workmanship:
          title: Workmanship allowance
          description: The share by which U is raised for defects on site.
          type:
          - number
          - string
          minimum: 0
          maximum: 1
          default: 0.0
        layers:
          type: array
          items:
            $ref: '#/components/schemas/Layer'
          maxItems: 60
          minItems: 1
        standard:
          enum:
          - ashrae
          - bre108
          - iso6946
          default: iso6946
        method:
          title: Framing method
          description: By default, the headline method.
          anyOf:
          - enum:
            - aisi_s250
            - combined
            - effective_r
            - isothermal_planes
            - numeric_2d
            - parallel_path
            - zone
          - type: 'null'
          default: null
        climate:
          anyOf:
          - description: The id of a climate.
            type: string
            maxLength: 200
            pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          - type: 'null'
          default: null
        conditions:
          title: Design conditions
          description: Air spaces and conductivity curves then follow them.
          anyOf:
          - $ref: '#/components/schemas/Conditions'
          - type: 'null'
          default: null
        target_u:
          anyOf:
          - x-unit: W/(m²·K)
            title: Target U-value
            type:
            - number
            - string
            minimum: 0.01
            maximum: 10
          - type: 'null'
          default: null
        moisture:
          $ref: '#/components/schemas/MoistureOptions'
          default:
            check: annual
            indoor:
              model: continental
              temperature: null
              humidity_class: null
              relative_humidity: null
              occupancy: normal
            sky_cooling: false
            month: null
            absorbent: false
        thermal_mass:
          $ref: '#/components/schemas/MassOptions'
          default:
            facing:
              azimuth: null
              slope: null
              absorptance: 0.6
              ground_reflectance: 0.2
            sun: true
            inside_temperature: 20.0
            summer_temperature: 24.0
            setback: null
            time_step: 3600.0
            count: 48
        cost:
          $ref: '#/components/schemas/CostOptions'
          default:
            currency: ''
            heating:
              kind: gas
              price: 0.11
              unit: kwh
              efficiency: null
              heating_value_kwh: null
              co2_kg_per_kwh: null
            cooling: null
            finance:
              years: 30
              discount_rate: 0.03
              escalation: 0.0
            layer: null
            price:
              basis: rate
              fixed: 12.0
              per_thickness: 140.0
            service_life: null
            heating_base: 18.0
            cooling_base: 24.0
            heating_degree_days: null
            cooling_degree_days: null
        code:
          $ref: '#/components/schemas/CodeOptions'
          default:
            code: null
            zone: null
            mass_wall: 'no'
      required:
      - layers
      additionalProperties: false
    DesignDayInput:
      title: DesignDayInput
      type: object
      properties:
        assembly:
          anyOf:
          - $ref: '#/components/schemas/Assembly'
          - type: string
            description: The id of a stored one.
        standard:
          enum:
          - ashrae
          - bre108
          - iso6946
          default: iso6946
        conditions:
          description: If given, air spaces and conductivity curves follow them.
          anyOf:
          - $ref: '#/components/schemas/Conditions'
          - type: 'null'
          default: null
        method:
          description: By default, the headline method.
          anyOf:
          - enum:
            - aisi_s250
            - combined
            - effective_r
            - isothermal_planes
            - numeric_2d
            - parallel_path
            - zone
          - type: 'null'
          default: null
        climate:
          anyOf:
          - $ref: '#/components/schemas/Climate'
          - type: string
            description: The id of a stored one.
        inside_temperature:
          x-unit: °C
          type:
          - number
          - string
          minimum: -70
          maximum: 80
          default: 24.0
        sun:
          title: Sun and sky
          description: Without them, the outdoor air acts alone.
          type: boolean
          default: true
        facing:
          $ref: '#/components/schemas/Facing'
          default:
            azimuth: null
            slope: null
            absorptance: 0.6
            ground_reflectance: 0.2
        month:
          description: The sun is that of its 21st. By default July, or January south
            of the equator.
          anyOf:
          - type: integer
            minimum: 1
            maximum: 12
          - type: 'null'
          default: null
      required:
      - assembly
      - climate
      additionalProperties: false
    DesignDayResult:
      title: DesignDayResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        peak_gain:
          x-unit: W/m²
          type: number
        peak_hour:
          type: integer
        steady_peak_gain:
          x-unit: W/m²
          type: number
        steady_peak_hour:
          type: integer
        mean_gain:
          x-unit: W/m²
          type: number
        hours:
          type: array
          items:
            $ref: '#/components/schemas/DesignHour'
      required:
      - peak_gain
      - peak_hour
      - steady_peak_gain
      - steady_peak_hour
      - mean_gain
      - hours
    DesignHour:
      title: DesignHour
      type: object
      properties:
        hour:
          type: integer
        air_temperature:
          x-unit: °C
          type: number
        irradiance:
          x-unit: W/m²
          type: number
        sol_air_temperature:
          x-unit: °C
          type: number
        gain:
          x-unit: W/m²
          type: number
        steady_gain:
          x-unit: W/m²
          type: number
        surface_temperature:
          x-unit: °C
          type: number
      required:
      - hour
      - air_temperature
      - irradiance
      - sol_air_temperature
      - gain
      - steady_gain
      - surface_temperature
    DewPointInput:
      title: DewPointInput
      type: object
      properties:
        temperature:
          x-unit: °C
          title: Air temperature
          type:
          - number
          - string
          minimum: -70
          maximum: 80
        relative_humidity:
          type:
          - number
          - string
          minimum: 0.01
          maximum: 1
      required:
      - temperature
      - relative_humidity
      additionalProperties: false
    DewPointResult:
      title: DewPointResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        dew_point:
          x-unit: °C
          type: number
        frost_point:
          anyOf:
          - x-unit: °C
            type: number
          - type: 'null'
        mould_temperature:
          x-unit: °C
          type: number
        vapour_pressure:
          x-unit: Pa
          type: number
        saturation_pressure:
          x-unit: Pa
          type: number
      required:
      - dew_point
      - frost_point
      - mould_temperature
      - vapour_pressure
      - saturation_pressure
    Din4108Input:
      title: Din4108Input
      type: object
      properties:
        assembly:
          anyOf:
          - $ref: '#/components/schemas/Assembly'
          - type: string
            description: The id of a stored one.
        absorbent:
          title: The wet layers absorb water
          description: Like masonry and timber. This doubles the water that is allowed.
          type: boolean
          default: false
        remedies:
          description: Also search for changes that cure the assembly.
          type: boolean
          default: false
      required:
      - assembly
      additionalProperties: false
    Din4108Result:
      title: Din4108Result
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        summary:
          type: string
        missing_layers:
          type: array
          items:
            type: integer
        surface:
          $ref: '#/components/schemas/SurfaceCheck'
        path:
          anyOf:
          - type: string
          - type: 'null'
          default: null
        paths:
          type: array
          items:
            $ref: '#/components/schemas/PathCheck'
          default: []
        dampest:
          anyOf:
          - $ref: '#/components/schemas/DampestPlane'
          - type: 'null'
          default: null
        profile:
          anyOf:
          - $ref: '#/components/schemas/VapourProfile'
          - type: 'null'
          default: null
        remedies:
          type: array
          items:
            $ref: '#/components/schemas/Remedy'
          default: []
        verdict:
          anyOf:
          - enum:
            - dry
            - fails
            - passes
          - type: 'null'
          default: null
        condensate:
          anyOf:
          - x-unit: kg/m²
            type: number
          - type: 'null'
          default: null
        evaporation:
          anyOf:
          - x-unit: kg/m²
            type: number
          - type: 'null'
          default: null
        limit:
          x-unit: kg/m²
          type: number
        zones:
          type: array
          items:
            $ref: '#/components/schemas/PeriodZone'
          default: []
      required:
      - summary
      - missing_layers
      - surface
      - limit
    DynamicsInput:
      title: DynamicsInput
      type: object
      properties:
        assembly:
          anyOf:
          - $ref: '#/components/schemas/Assembly'
          - type: string
            description: The id of a stored one.
        standard:
          enum:
          - ashrae
          - bre108
          - iso6946
          default: iso6946
        conditions:
          description: If given, air spaces and conductivity curves follow them.
          anyOf:
          - $ref: '#/components/schemas/Conditions'
          - type: 'null'
          default: null
        method:
          description: By default, the headline method.
          anyOf:
          - enum:
            - aisi_s250
            - combined
            - effective_r
            - isothermal_planes
            - numeric_2d
            - parallel_path
            - zone
          - type: 'null'
          default: null
        period_h:
          x-unit: h
          title: Period
          type:
          - number
          - string
          minimum: 0.1
          maximum: 8784
          default: 24.0
      required:
      - assembly
      additionalProperties: false
    DynamicsResult:
      title: DynamicsResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        u_value:
          x-unit: W/(m²·K)
          type: number
        period_h:
          x-unit: h
          type: number
        decrement_factor:
          type: number
        time_shift_h:
          x-unit: h
          type: number
        delay_h:
          anyOf:
          - x-unit: h
            type: number
          - type: 'null'
        periodic_transmittance:
          x-unit: W/(m²·K)
          type: number
        inside_admittance:
          $ref: '#/components/schemas/Admittance'
        outside_admittance:
          $ref: '#/components/schemas/Admittance'
        inside_heat_capacity:
          x-unit: J/(m²·K)
          type: number
        outside_heat_capacity:
          x-unit: J/(m²·K)
          type: number
        heat_capacity:
          x-unit: J/(m²·K)
          type: number
      required:
      - u_value
      - period_h
      - decrement_factor
      - time_shift_h
      - delay_h
      - periodic_transmittance
      - inside_admittance
      - outside_admittance
      - inside_heat_capacity
      - outside_heat_capacity
      - heat_capacity
    EconomicThickness:
      title: EconomicThickness
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        layer:
          type: integer
        layer_name:
          type: string
        method:
          enum:
          - aisi_s250
          - combined
          - effective_r
          - isothermal_planes
          - numeric_2d
          - parallel_path
          - zone
        currency:
          type: string
        optimum:
          $ref: '#/components/schemas/CostPoint'
        flat_range:
          type: array
          minItems: 2
          maxItems: 2
          prefixItems:
          - x-unit: m
            type: number
          - x-unit: m
            type: number
          items: false
        within_limit:
          anyOf:
          - $ref: '#/components/schemas/CostPoint'
          - type: 'null'
        thinnest_within_limit:
          anyOf:
          - x-unit: m
            type: number
          - type: 'null'
        current:
          anyOf:
          - $ref: '#/components/schemas/CostPoint'
          - type: 'null'
        without:
          anyOf:
          - $ref: '#/components/schemas/CostPoint'
          - type: 'null'
        curve:
          type: array
          items:
            $ref: '#/components/schemas/CostPoint'
        price_factors:
          type: array
          items:
            type: number
        sensitivity:
          type: array
          items:
            $ref: '#/components/schemas/OptimaAtRate'
      required:
      - layer
      - layer_name
      - method
      - currency
      - optimum
      - flat_range
      - within_limit
      - thinnest_within_limit
      - current
      - without
      - curve
      - price_factors
      - sensitivity
    EconomicThicknessInput:
      title: EconomicThicknessInput
      type: object
      properties:
        assembly:
          anyOf:
          - $ref: '#/components/schemas/Assembly'
          - type: string
            description: The id of a stored one.
        climate:
          description: Not needed if `cost` gives degree-days.
          anyOf:
          - anyOf:
            - $ref: '#/components/schemas/Climate'
            - type: string
              description: The id of a stored one.
          - type: 'null'
          default: null
        cost:
          $ref: '#/components/schemas/CostOptions'
          default:
            currency: ''
            heating:
              kind: gas
              price: 0.11
              unit: kwh
              efficiency: null
              heating_value_kwh: null
              co2_kg_per_kwh: null
            cooling: null
            finance:
              years: 30
              discount_rate: 0.03
              escalation: 0.0
            layer: null
            price:
              basis: rate
              fixed: 12.0
              per_thickness: 140.0
            service_life: null
            heating_base: 18.0
            cooling_base: 24.0
            heating_degree_days: null
            cooling_degree_days: null
        standard:
          enum:
          - ashrae
          - bre108
          - iso6946
          default: iso6946
        method:
          anyOf:
          - enum:
            - aisi_s250
            - combined
            - effective_r
            - isothermal_planes
            - numeric_2d
            - parallel_path
            - zone
          - type: 'null'
          default: null
        u_limit:
          title: Highest U-value
          description: Such as an energy code's limit.
          anyOf:
          - x-unit: W/(m²·K)
            title: Target U-value
            type:
            - number
            - string
            minimum: 0.01
            maximum: 10
          - type: 'null'
          default: null
      required:
      - assembly
      additionalProperties: false
    EconomicsInput:
      title: EconomicsInput
      type: object
      properties:
        parts:
          type: array
          items:
            $ref: '#/components/schemas/ImprovedPart'
          maxItems: 2000
          minItems: 1
        degree_days:
          x-unit: K·d
          title: Heating degree-days
          type:
          - number
          - string
          minimum: 0
          maximum: 50000
        air_loss_before_kwh:
          x-unit: kWh
          title: Air leakage loss before
          description: A year.
          type:
          - number
          - string
          minimum: 0
          maximum: 10000000000.0
          default: 0.0
        air_loss_after_kwh:
          x-unit: kWh
          title: Air leakage loss after
          description: A year.
          type:
          - number
          - string
          minimum: 0
          maximum: 10000000000.0
          default: 0.0
        currency:
          description: A symbol or a code. It labels the figures and converts nothing.
          type: string
          maxLength: 8
          pattern: ^[^\x00-\x1f]*$
          default: ''
        fuel_price_per_kwh:
          description: With `efficiency`, in place of `heating`.
          anyOf:
          - x-unit: /kWh
            type:
            - number
            - string
            minimum: 0
            maximum: 1000000000000.0
          - type: 'null'
          default: null
        efficiency:
          anyOf:
          - type:
            - number
            - string
            minimum: 0.05
            maximum: 10
          - type: 'null'
          default: null
        heating:
          anyOf:
          - $ref: '#/components/schemas/Fuel'
          - type: 'null'
          default: null
        cooling:
          anyOf:
          - $ref: '#/components/schemas/Fuel'
          - type: 'null'
          default: null
        cooling_degree_days:
          x-unit: K·d
          title: Cooling degree-days
          type:
          - number
          - string
          minimum: 0
          maximum: 50000
          default: 0.0
        cost:
          description: Material, labour and incidentals.
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
        credit:
          title: Credit
          description: For material and labour that it replaces, or a grant.
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
          default: 0.0
        plant_credit:
          title: Credit for a smaller plant
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
          default: 0.0
        service_life:
          description: It is bought again when it wears out. By default, the study
            period.
          anyOf:
          - x-unit: years
            type: integer
            minimum: 1
            maximum: 200
          - type: 'null'
          default: null
        yearly_charge:
          description: Interest, wear and repairs, as a share of the outlay. By default,
            what repays it.
          anyOf:
          - type:
            - number
            - string
            minimum: 0
            maximum: 1
          - type: 'null'
          default: null
        years:
          x-unit: years
          title: Study period
          type: integer
          minimum: 1
          maximum: 200
        discount_rate:
          description: A year. Take it and the escalation both with inflation, or
            both without.
          type:
          - number
          - string
          minimum: -0.1
          maximum: 1
        escalation:
          title: Price escalation
          description: Of energy, a year.
          type:
          - number
          - string
          minimum: -0.2
          maximum: 1
          default: 0.0
      required:
      - parts
      - degree_days
      - cost
      - years
      - discount_rate
      additionalProperties: false
    EconomicsResult:
      title: EconomicsResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        outlay:
          type: number
        heat_saved_kwh:
          x-unit: kWh
          type: number
        cooling_saved_kwh:
          x-unit: kWh
          type: number
        annual_saving:
          type: number
        co2_saved:
          anyOf:
          - x-unit: kg
            type: number
          - type: 'null'
        yearly_charge:
          type: number
        return_on_outlay:
          anyOf:
          - type: number
          - type: 'null'
        simple_payback_years:
          anyOf:
          - type: number
          - type: 'null'
        discounted_payback_years:
          anyOf:
          - type: number
          - type: 'null'
        npv:
          type: number
        irr:
          anyOf:
          - type: number
          - type: 'null'
        saved_energy_cost_per_kwh:
          anyOf:
          - x-unit: /kWh
            type: number
          - type: 'null'
        cash_flow:
          type: array
          items:
            $ref: '#/components/schemas/CashFlowYear'
        losses:
          type: array
          items:
            $ref: '#/components/schemas/PartLoss'
        useful_heat_price_per_kwh:
          x-unit: /kWh
          type: number
        bill_before:
          type: number
        bill_after:
          type: number
      required:
      - outlay
      - heat_saved_kwh
      - cooling_saved_kwh
      - annual_saving
      - co2_saved
      - yearly_charge
      - return_on_outlay
      - simple_payback_years
      - discounted_payback_years
      - npv
      - irr
      - saved_energy_cost_per_kwh
      - cash_flow
      - losses
      - useful_heat_price_per_kwh
      - bill_before
      - bill_after
    EdgeInsulation:
      title: EdgeInsulation
      type: object
      properties:
        resistance:
          x-unit: m²·K/W
          type:
          - number
          - string
          minimum: 0
          maximum: 100
        thickness:
          x-unit: m
          type:
          - number
          - string
          minimum: 0
          maximum: 1
        extent:
          x-unit: m
          title: Depth or width
          description: Below ground, or in from the edge.
          type:
          - number
          - string
          minimum: 0.05
          maximum: 10
        position:
          enum:
          - horizontal
          - vertical
          default: vertical
      required:
      - resistance
      - thickness
      - extent
      additionalProperties: false
    Element:
      title: Element
      description: A wall, roof, ceiling or floor of the heated space.
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        kind:
          enum:
          - ceiling
          - floor
          - roof
          - wall
          default: wall
        assembly:
          anyOf:
          - description: The id of an assembly.
            type: string
            maxLength: 200
            pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          - type: 'null'
          default: null
        u_value:
          anyOf:
          - x-unit: W/(m²·K)
            title: U-value
            description: Declared, in place of an assembly. It leaves out the soil.
            type:
            - number
            - string
            minimum: 0.01
            maximum: 50
          - type: 'null'
          default: null
        area:
          x-unit: m²
          description: 'Gross: the openings come off it.'
          type:
          - number
          - string
          minimum: 0.0001
          maximum: 1000000.0
        beyond:
          description: outdoor, unheated (as cold as outdoors), indoor, or a space's
            or foundation's name.
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: outdoor
        azimuth:
          x-unit: °
          title: Facing
          description: 'Clockwise from north: south is 180°.'
          type:
          - number
          - string
          minimum: 0
          maximum: 360
          default: 0.0
        slope:
          anyOf:
          - x-unit: °
            description: By default 90° for a wall, and 0° (flat) for a roof.
            type:
            - number
            - string
            minimum: 0
            maximum: 180
          - type: 'null'
          default: null
        mass_wall:
          title: Mass wall
          description: The IECC has its own limits for walls of concrete, masonry,
            earth or solid timber.
          enum:
          - insulated_inside
          - insulated_outside
          - 'no'
          default: 'no'
        openings:
          type: array
          items:
            $ref: '#/components/schemas/Opening'
          maxItems: 2000
          default: []
      required:
      - area
      additionalProperties: false
    EmissivityTest:
      title: EmissivityTest
      description: A surface much hotter than its surroundings, seen by a radiation
        pyrometer.
      type: object
      properties:
        apparatus:
          enum:
          - emissivity
        apparent:
          x-unit: °C
          title: Pyrometer reading
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
        actual:
          x-unit: °C
          title: Thermocouple reading
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
      required:
      - apparatus
      - apparent
      - actual
      additionalProperties: false
    EnclosedBody:
      title: EnclosedBody
      type: object
      properties:
        kind:
          enum:
          - enclosed
        area:
          x-unit: m²
          title: Area of the body
          type:
          - number
          - string
          minimum: 1.0e-06
          maximum: 10000000.0
          default: 1.0
        enclosure_area:
          description: Leave it out for a large room.
          anyOf:
          - x-unit: m²
            type:
            - number
            - string
            minimum: 1.0e-06
            maximum: 10000000.0
          - type: 'null'
          default: null
      required:
      - kind
      additionalProperties: false
    EnergyCode:
      title: EnergyCode
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        edition:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        scope:
          type: string
          maxLength: 4000
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        source:
          type: string
          maxLength: 4000
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        total_ua:
          description: Elements may be traded off within their total UA.
          type: boolean
          default: false
        limits:
          type: array
          items:
            $ref: '#/components/schemas/CodeLimit'
          maxItems: 1000
      required:
      - name
      - limits
      additionalProperties: false
    EpwUpload:
      type: object
      properties:
        file:
          type: string
          format: binary
          description: An EPW weather file.
        name:
          type: string
          description: By default, the file's place.
      required:
      - file
    EquipmentFace:
      title: EquipmentFace
      description: Area and heat flow are null for a spot that is only checked for
        its temperatures.
      type: object
      properties:
        name:
          type: string
        area:
          anyOf:
          - x-unit: m²
            type: number
          - type: 'null'
        heat_flow:
          anyOf:
          - x-unit: W
            type: number
          - type: 'null'
        surface_temperature:
          x-unit: °C
          type: number
        film_coefficient:
          x-unit: W/(m²·K)
          type: number
        diameter:
          anyOf:
          - x-unit: m
            type: number
          - type: 'null'
        critical_radius:
          anyOf:
          - x-unit: m
            type: number
          - type: 'null'
        layers:
          type: array
          items:
            $ref: '#/components/schemas/LayerState'
      required:
      - name
      - area
      - heat_flow
      - surface_temperature
      - film_coefficient
      - diameter
      - critical_radius
      - layers
    EquipmentInput:
      title: EquipmentInput
      type: object
      properties:
        temperature:
          description: Of the bare surface.
          anyOf:
          - x-unit: °C
            type:
            - number
            - string
            minimum: -270
            maximum: 2000
          - type: 'null'
          default: null
        steam_gauge_pressure:
          title: Steam pressure
          description: In place of a temperature. Saturated, and above the atmosphere's.
          anyOf:
          - x-unit: Pa
            type:
            - number
            - string
            minimum: -100000
            maximum: 21900000
          - type: 'null'
          default: null
        insulation:
          description: From the inside outwards.
          type: array
          items:
            $ref: '#/components/schemas/InsulationLayer'
          maxItems: 60
          default: []
        ambient:
          $ref: '#/components/schemas/Ambient'
        bare_emittance:
          description: To compare with no insulation. By default 0.8, or 0.45 for
            copper.
          anyOf:
          - type:
            - number
            - string
            minimum: 0.01
            maximum: 1
          - type: 'null'
          default: null
        shape:
          anyOf:
          - $ref: '#/components/schemas/FlatShape'
          - $ref: '#/components/schemas/TankShape'
          - $ref: '#/components/schemas/SphereShape'
          - $ref: '#/components/schemas/BoxShape'
          discriminator:
            propertyName: kind
            mapping:
              flat: '#/components/schemas/FlatShape'
              tank: '#/components/schemas/TankShape'
              sphere: '#/components/schemas/SphereShape'
              box: '#/components/schemas/BoxShape'
        sizing:
          title: Find the thickness for
          anyOf:
          - anyOf:
            - $ref: '#/components/schemas/SafeToTouch'
            - $ref: '#/components/schemas/NoSweating'
            - $ref: '#/components/schemas/EquipmentLossLimit'
            - $ref: '#/components/schemas/FluxLimit'
            - $ref: '#/components/schemas/EquipmentLeastCost'
            discriminator:
              propertyName: goal
              mapping:
                touch: '#/components/schemas/SafeToTouch'
                dry: '#/components/schemas/NoSweating'
                heat_flow: '#/components/schemas/EquipmentLossLimit'
                heat_flux: '#/components/schemas/FluxLimit'
                cost: '#/components/schemas/EquipmentLeastCost'
          - type: 'null'
          default: null
      required:
      - ambient
      - shape
      additionalProperties: false
    EquipmentLeastCost:
      title: EquipmentLeastCost
      type: object
      properties:
        goal:
          enum:
          - cost
        layer:
          title: Layer to size
          description: Counted from 0. By default, the best insulator.
          anyOf:
          - type: integer
            minimum: 0
            maximum: 60
          - type: 'null'
          default: null
        series:
          title: Usual sizes
          enum:
          - inch
          - metric
          default: metric
        sizes:
          title: Own sizes
          description: They replace the usual ones. A price list replaces both.
          type: array
          items:
            x-unit: m
            type:
            - number
            - string
            minimum: 0.001
            maximum: 2
          maxItems: 40
          default: []
        hours_per_year:
          x-unit: h
          title: In service a year
          type:
          - number
          - string
          minimum: 0
          maximum: 8784
          default: 8760.0
        service_life:
          description: It is bought again when it wears out. By default, the study
            period.
          anyOf:
          - x-unit: years
            type: integer
            minimum: 1
            maximum: 200
          - type: 'null'
          default: null
        terms:
          title: Energy and finance
          $ref: '#/components/schemas/CostTerms'
          default:
            currency: ''
            heating:
              kind: gas
              price: 0.11
              unit: kwh
              efficiency: null
              heating_value_kwh: null
              co2_kg_per_kwh: null
            cooling: null
            finance:
              years: 30
              discount_rate: 0.03
              escalation: 0.0
        price:
          title: Price of the layer
          anyOf:
          - $ref: '#/components/schemas/InstalledRate'
          - $ref: '#/components/schemas/PriceList'
          discriminator:
            propertyName: basis
            mapping:
              rate: '#/components/schemas/InstalledRate'
              list: '#/components/schemas/PriceList'
          default:
            basis: rate
            fixed: 45.0
            per_volume: 900.0
      required:
      - goal
      additionalProperties: false
    EquipmentLossLimit:
      title: EquipmentLossLimit
      type: object
      properties:
        goal:
          enum:
          - heat_flow
        layer:
          title: Layer to size
          description: Counted from 0. By default, the best insulator.
          anyOf:
          - type: integer
            minimum: 0
            maximum: 60
          - type: 'null'
          default: null
        series:
          title: Usual sizes
          enum:
          - inch
          - metric
          default: metric
        sizes:
          title: Own sizes
          description: They replace the usual ones. A price list replaces both.
          type: array
          items:
            x-unit: m
            type:
            - number
            - string
            minimum: 0.001
            maximum: 2
          maxItems: 40
          default: []
        heat_flow:
          x-unit: W
          title: Most loss or gain
          type:
          - number
          - string
          exclusiveMinimum: 0
          maximum: 1000000000.0
      required:
      - goal
      - heat_flow
      additionalProperties: false
    EquipmentResult:
      title: EquipmentResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        temperature:
          x-unit: °C
          type: number
        surface_temperature:
          x-unit: °C
          type: number
        heat_flux:
          x-unit: W/m²
          type: number
        saving:
          anyOf:
          - type: number
          - type: 'null'
        dew_point:
          anyOf:
          - x-unit: °C
            type: number
          - type: 'null'
        sizing:
          anyOf:
          - $ref: '#/components/schemas/SizeChoice'
          - type: 'null'
        heat_flow:
          x-unit: W
          type: number
        bare_heat_flow:
          x-unit: W
          type: number
        faces:
          type: array
          items:
            $ref: '#/components/schemas/EquipmentFace'
        by_thickness:
          type: array
          items:
            $ref: '#/components/schemas/EquipmentSizeRow'
      required:
      - temperature
      - surface_temperature
      - heat_flux
      - saving
      - dew_point
      - sizing
      - heat_flow
      - bare_heat_flow
      - faces
      - by_thickness
    EquipmentSizeRow:
      title: EquipmentSizeRow
      type: object
      properties:
        thickness:
          x-unit: m
          type: number
        real_thickness:
          x-unit: m
          type: number
        surface_temperature:
          x-unit: °C
          type: number
        heat_flux:
          x-unit: W/m²
          type: number
        saving:
          anyOf:
          - type: number
          - type: 'null'
        meets_goal:
          anyOf:
          - type: boolean
          - type: 'null'
        overheats:
          type: boolean
        heat_flow:
          x-unit: W
          type: number
        outlay:
          anyOf:
          - type: number
          - type: 'null'
        yearly_cost:
          anyOf:
          - type: number
          - type: 'null'
        life_cycle_cost:
          anyOf:
          - type: number
          - type: 'null'
      required:
      - thickness
      - real_thickness
      - surface_temperature
      - heat_flux
      - saving
      - meets_goal
      - overheats
      - heat_flow
      - outlay
      - yearly_cost
      - life_cycle_cost
    Equivalent:
      title: Equivalent
      type: object
      properties:
        unit:
          type: string
        value:
          anyOf:
          - type: number
          - type: 'null'
      required:
      - unit
      - value
    Errors:
      title: Errors
      type: object
      properties:
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Problem'
      required:
      - errors
    Facing:
      title: Facing
      description: The outer face of an assembly.
      type: object
      properties:
        azimuth:
          anyOf:
          - x-unit: °
            title: Faces
            description: 'Clockwise from north: 90° is east. By default, the equator.'
            type:
            - number
            - string
            minimum: 0
            maximum: 360
          - type: 'null'
          default: null
        slope:
          anyOf:
          - x-unit: °
            title: Slope
            description: 0° faces up, 90° is a wall and 180° faces down. By default,
              the assembly's.
            type:
            - number
            - string
            minimum: 0
            maximum: 180
          - type: 'null'
          default: null
        absorptance:
          title: Solar absorptance
          description: 'The colour: about 0.3 for light, 0.6 for medium and 0.9 for
            dark.'
          type:
          - number
          - string
          minimum: 0
          maximum: 1
          default: 0.6
        ground_reflectance:
          title: Ground reflectance
          type:
          - number
          - string
          minimum: 0
          maximum: 1
          default: 0.2
      required: []
      additionalProperties: false
    FacingSquares:
      title: FacingSquares
      type: object
      properties:
        kind:
          enum:
          - squares
        side:
          x-unit: m
          type:
          - number
          - string
          minimum: 0.001
          maximum: 200
        distance:
          x-unit: m
          type:
          - number
          - string
          minimum: 0.001
          maximum: 200
        area_factor:
          description: Effective over real area. By default, from the view factor.
          anyOf:
          - type:
            - number
            - string
            exclusiveMinimum: 0
            maximum: 1
          - type: 'null'
          default: null
        reradiating_walls:
          title: Joined by walls that conduct no heat
          type: boolean
          default: true
      required:
      - kind
      - side
      - distance
      additionalProperties: false
    FactorTails:
      title: FactorTails
      description: The sum of all the factors after those listed. With it, each series
        sums to U.
      type: object
      properties:
        x:
          x-unit: W/(m²·K)
          type: number
        y:
          x-unit: W/(m²·K)
          type: number
        z:
          x-unit: W/(m²·K)
          type: number
      required:
      - x
      - y
      - z
    Fasteners:
      title: Fasteners
      description: 'Wall ties or screws through a layer: their size and conductivity,
        or a declared χ.'
      type: object
      properties:
        count:
          x-unit: 1/m²
          title: Number
          type:
          - number
          - string
          exclusiveMinimum: 0
          maximum: 200
        area:
          anyOf:
          - x-unit: m²
            title: Cross-section of one
            type:
            - number
            - string
            exclusiveMinimum: 0
            maximum: 0.01
          - type: 'null'
          default: null
        conductivity:
          anyOf:
          - x-unit: W/(m·K)
            type:
            - number
            - string
            minimum: 0.0001
            maximum: 2500
          - type: 'null'
          default: null
        length:
          anyOf:
          - x-unit: m
            title: Length within the layer
            description: Only for a recessed fastener.
            type:
            - number
            - string
            minimum: 5.0e-05
            maximum: 10
          - type: 'null'
          default: null
        chi:
          anyOf:
          - x-unit: W/K
            title: Or declared χ
            type:
            - number
            - string
            minimum: 0
            maximum: 1
          - type: 'null'
          default: null
      required:
      - count
      additionalProperties: false
    FilmInput:
      title: FilmInput
      type: object
      properties:
        surface:
          enum:
          - horizontal_pipe
          - plate_facing_down
          - plate_facing_up
          - sphere
          - vertical_pipe
          - vertical_plate
          default: horizontal_pipe
        size:
          x-unit: m
          description: The diameter, or a plate's length along the wind.
          type:
          - number
          - string
          minimum: 0.0001
          maximum: 200
        temperature:
          x-unit: °C
          title: Surface temperature
          type:
          - number
          - string
          minimum: -270
          maximum: 2000
        air_temperature:
          x-unit: °C
          type:
          - number
          - string
          minimum: -70
          maximum: 80
        emittance:
          type:
          - number
          - string
          minimum: 0.01
          maximum: 1
          default: 0.9
        wind_speed:
          x-unit: m/s
          type:
          - number
          - string
          minimum: 0
          maximum: 60
          default: 0.0
      required:
      - size
      - temperature
      - air_temperature
      additionalProperties: false
    FilmResult:
      title: FilmResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        film_coefficient:
          x-unit: W/(m²·K)
          type: number
        convection:
          x-unit: W/(m²·K)
          type: number
        radiation:
          x-unit: W/(m²·K)
          type: number
        heat_flux:
          x-unit: W/m²
          type: number
        correlations:
          type: array
          items:
            $ref: '#/components/schemas/ConvectionRule'
      required:
      - film_coefficient
      - convection
      - radiation
      - heat_flux
      - correlations
    Films:
      title: Films
      description: Surface resistances that replace the standard's.
      type: object
      properties:
        outside:
          anyOf:
          - x-unit: m²·K/W
            title: Outside film
            type:
            - number
            - string
            minimum: 0
            maximum: 10
          - type: 'null'
          default: null
        inside:
          anyOf:
          - x-unit: m²·K/W
            title: Inside film
            type:
            - number
            - string
            minimum: 0
            maximum: 10
          - type: 'null'
          default: null
        cavity:
          anyOf:
          - x-unit: m²·K/W
            title: Film in a ventilated cavity
            description: By default, as inside.
            type:
            - number
            - string
            minimum: 0
            maximum: 10
          - type: 'null'
          default: null
      required: []
      additionalProperties: false
    Finance:
      title: Finance
      description: How future money is weighed against today's.
      type: object
      properties:
        years:
          x-unit: years
          title: Study period
          type: integer
          minimum: 1
          maximum: 200
          default: 30
        discount_rate:
          description: A year. Take it and the escalation both with inflation, or
            both without.
          type:
          - number
          - string
          minimum: -0.1
          maximum: 1
          default: 0.03
        escalation:
          title: Price escalation
          description: Of energy, a year.
          type:
          - number
          - string
          minimum: -0.2
          maximum: 1
          default: 0.0
      required: []
      additionalProperties: false
    Finding:
      title: Finding
      description: What one run measured, between the temperatures `hot` and `cold`.
      type: object
      properties:
        hot:
          x-unit: °C
          type: number
        cold:
          x-unit: °C
          type: number
        step:
          $ref: '#/components/schemas/Step'
        conductivity:
          anyOf:
          - x-unit: W/(m·K)
            type: number
          - type: 'null'
          default: null
        conductance:
          anyOf:
          - x-unit: W/(m²·K)
            type: number
          - type: 'null'
          default: null
        u_value:
          anyOf:
          - x-unit: W/(m²·K)
            type: number
          - type: 'null'
          default: null
        surface_coefficient:
          anyOf:
          - x-unit: W/(m²·K)
            type: number
          - type: 'null'
          default: null
        convection_coefficient:
          anyOf:
          - x-unit: W/(m²·K)
            type: number
          - type: 'null'
          default: null
        emittance:
          anyOf:
          - type: number
          - type: 'null'
          default: null
        specific_heat:
          anyOf:
          - x-unit: J/(kg·K)
            type: number
          - type: 'null'
          default: null
      required:
      - hot
      - cold
      - step
    FlatShape:
      title: FlatShape
      type: object
      properties:
        kind:
          enum:
          - flat
        area:
          x-unit: m²
          type:
          - number
          - string
          minimum: 0.0001
          maximum: 100000
          default: 1.0
        facing:
          title: Outside faces
          enum:
          - down
          - sideways
          - up
          default: sideways
      required:
      - kind
      additionalProperties: false
    FloorEdge:
      title: FloorEdge
      description: 'Intermediate floor edge: a floor between two heated rooms bears
        on the wall.'
      type: object
      properties:
        kind:
          enum:
          - floor_edge
        floor:
          anyOf:
          - description: A floor's layers run from the underside up, and a ceiling's
              down.
            $ref: '#/components/schemas/Assembly'
          - type: string
            description: The id of a stored one.
        bearing:
          anyOf:
          - x-unit: m
            description: How far the structure runs into the wall. By default, through
              its loadbearing layer.
            type:
            - number
            - string
            minimum: 0
            maximum: 10
          - type: 'null'
          default: null
        edge_insulation:
          anyOf:
          - $ref: '#/components/schemas/Insert'
          - type: 'null'
          default: null
      required:
      - kind
      - floor
      additionalProperties: false
    FluxLimit:
      title: FluxLimit
      type: object
      properties:
        goal:
          enum:
          - heat_flux
        layer:
          title: Layer to size
          description: Counted from 0. By default, the best insulator.
          anyOf:
          - type: integer
            minimum: 0
            maximum: 60
          - type: 'null'
          default: null
        series:
          title: Usual sizes
          enum:
          - inch
          - metric
          default: metric
        sizes:
          title: Own sizes
          description: They replace the usual ones. A price list replaces both.
          type: array
          items:
            x-unit: m
            type:
            - number
            - string
            minimum: 0.001
            maximum: 2
          maxItems: 40
          default: []
        heat_flux:
          x-unit: W/m²
          title: Most per area of jacket
          type:
          - number
          - string
          exclusiveMinimum: 0
          maximum: 10000000.0
      required:
      - goal
      - heat_flux
      additionalProperties: false
    FramedSectionInput:
      title: FramedSectionInput
      type: object
      properties:
        assembly:
          anyOf:
          - $ref: '#/components/schemas/Assembly'
          - type: string
            description: The id of a stored one.
        standard:
          enum:
          - ashrae
          - bre108
          - iso6946
          default: iso6946
        conditions:
          description: By default, as `calc/u-value/`.
          anyOf:
          - $ref: '#/components/schemas/Conditions'
          - type: 'null'
          default: null
      required:
      - assembly
      additionalProperties: false
    FramedSectionResult:
      title: FramedSectionResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        u_value:
          x-unit: W/(m²·K)
          type: number
        f_rsi:
          type: number
        inside_film:
          x-unit: m²·K/W
          type: number
        weakest_point:
          $ref: '#/components/schemas/SurfacePoint'
        mesh:
          $ref: '#/components/schemas/MeshQuality'
        layers:
          type: array
          items:
            $ref: '#/components/schemas/LayerExtent'
        field:
          $ref: '#/components/schemas/TemperatureField'
      required:
      - u_value
      - f_rsi
      - inside_film
      - weakest_point
      - mesh
      - layers
      - field
    FramedWindow:
      title: FramedWindow
      description: Glass, frame and spacer, by ISO 10077-1.
      type: object
      properties:
        method:
          enum:
          - iso10077
        glass:
          anyOf:
          - $ref: '#/components/schemas/DeclaredGlass'
          - $ref: '#/components/schemas/Glazing'
          discriminator:
            propertyName: method
            mapping:
              declared: '#/components/schemas/DeclaredGlass'
              en673: '#/components/schemas/Glazing'
        frame_u_value:
          x-unit: W/(m²·K)
          title: Frame U-value
          type:
          - number
          - string
          minimum: 0.01
          maximum: 50
        frame_width:
          x-unit: m
          type:
          - number
          - string
          minimum: 0
          maximum: 1
          default: 0.11
        spacer_psi:
          x-unit: W/(m·K)
          title: Spacer ψ
          description: Typically 0.08 W/(m·K) for metal, 0.04 for a warm edge, 0 for
            single glass.
          type:
          - number
          - string
          minimum: 0
          maximum: 1
          default: 0.06
        width:
          x-unit: m
          type:
          - number
          - string
          minimum: 0.1
          maximum: 20
          default: 1.23
        height:
          x-unit: m
          type:
          - number
          - string
          minimum: 0.1
          maximum: 20
          default: 1.48
      required:
      - method
      - glass
      - frame_u_value
      additionalProperties: false
    Framing:
      title: Framing
      description: Members that run through the whole thickness of their layer.
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        material:
          anyOf:
          - description: The id of a library material.
            type: string
            maxLength: 200
            pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          - type: 'null'
          default: null
        library:
          description: Filled in from `material`. Leave it out to take today's values.
          anyOf:
          - $ref: '#/components/schemas/LibraryValues'
          - type: 'null'
          default: null
        conductivity:
          anyOf:
          - x-unit: W/(m·K)
            type:
            - number
            - string
            minimum: 0.0001
            maximum: 2500
          - type: 'null'
          default: null
        conductivity_curve:
          title: Conductivity by temperature
          anyOf:
          - $ref: '#/components/schemas/Curve'
          - type: 'null'
          default: null
        density:
          anyOf:
          - x-unit: kg/m³
            type:
            - number
            - string
            minimum: 0.01
            maximum: 25000
          - type: 'null'
          default: null
        specific_heat:
          anyOf:
          - x-unit: J/(kg·K)
            type:
            - number
            - string
            minimum: 20
            maximum: 15000
          - type: 'null'
          default: null
        resistance:
          anyOf:
          - x-unit: m²·K/W
            description: Through the member, in place of a conductivity.
            type:
            - number
            - string
            minimum: 0
            maximum: 100
          - type: 'null'
          default: null
        mu:
          anyOf:
          - title: Vapour resistance μ
            type:
            - number
            - string
            minimum: 0.5
            maximum: 1000000000.0
          - type: 'null'
          default: null
        width:
          anyOf:
          - x-unit: m
            description: Of a steel profile, its flange.
            type:
            - number
            - string
            minimum: 5.0e-05
            maximum: 10
          - type: 'null'
          default: null
        spacing:
          anyOf:
          - x-unit: m
            description: Centre to centre.
            type:
            - number
            - string
            minimum: 5.0e-05
            maximum: 10
          - type: 'null'
          default: null
        fraction:
          anyOf:
          - title: Area fraction
            description: With plates and headers. It overrides width over spacing.
            type:
            - number
            - string
            minimum: 0
            maximum: 1
          - type: 'null'
          default: null
        crossed:
          description: Runs at right angles to the framing not so marked.
          type: boolean
          default: false
        profile:
          enum:
          - c
          - solid
          - z
          default: solid
        metal_thickness:
          anyOf:
          - x-unit: m
            type:
            - number
            - string
            minimum: 5.0e-05
            maximum: 10
          - type: 'null'
          default: null
        lip:
          anyOf:
          - x-unit: m
            description: The return on each flange, if there is one.
            type:
            - number
            - string
            minimum: 5.0e-05
            maximum: 10
          - type: 'null'
          default: null
      required: []
      additionalProperties: false
    Fuel:
      title: Fuel
      description: What is bought to heat or to cool, at what price, and how well
        it is used.
      type: object
      properties:
        kind:
          title: Source
          enum:
          - district_heat
          - electricity
          - gas
          - heat_pump
          - oil
          - pellets
          - propane
          - wood
          default: gas
        price:
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
        unit:
          title: Per
          enum:
          - ccf
          - cord
          - gallon
          - gj
          - kg
          - kwh
          - litre
          - m3
          - mmbtu
          - mwh
          - pound
          - therm
          - ton
          - tonne
          default: kwh
        efficiency:
          title: Efficiency or COP
          description: 'Over the season: 0.9 for a boiler, 3 for a heat pump. By default,
            typical.'
          anyOf:
          - type:
            - number
            - string
            minimum: 0.05
            maximum: 10
          - type: 'null'
          default: null
        heating_value_kwh:
          anyOf:
          - x-unit: kWh
            title: Heating value
            description: Of one unit of volume or mass. By default, typical and gross.
            type:
            - number
            - string
            minimum: 0.001
            maximum: 100000.0
          - type: 'null'
          default: null
        co2_kg_per_kwh:
          anyOf:
          - x-unit: kg/kWh
            title: CO₂ factor
            description: Of the energy bought. Known by default for gas, oil and propane.
            type:
            - number
            - string
            minimum: 0
            maximum: 2
          - type: 'null'
          default: null
      required:
      - price
      additionalProperties: false
    Glazing:
      title: Glazing
      description: Panes and cavities, by EN 673.
      type: object
      properties:
        method:
          enum:
          - en673
        cavities:
          description: From outside. None is single glass.
          type: array
          items:
            title: Cavity
            $ref: '#/components/schemas/GlazingCavity'
          maxItems: 4
          default: []
        pane_thickness:
          x-unit: m
          type:
          - number
          - string
          minimum: 0.001
          maximum: 0.05
          default: 0.004
        room_emissivity:
          description: Of the face towards the room.
          type:
          - number
          - string
          minimum: 0.01
          maximum: 1
          default: 0.837
        position:
          enum:
          - horizontal
          - sloped
          - vertical
          default: vertical
      required:
      - method
      additionalProperties: false
    GlazingCavity:
      title: GlazingCavity
      type: object
      properties:
        width:
          x-unit: m
          type:
          - number
          - string
          minimum: 0.003
          maximum: 0.1
          default: 0.016
        gas:
          enum:
          - air
          - argon
          - krypton
          - xenon
          default: air
        fill:
          title: Gas fill
          description: By volume. The rest is air.
          type:
          - number
          - string
          minimum: 0
          maximum: 1
          default: 0.9
        outer_emissivity:
          description: 'Corrected: 0.837 for plain glass, about 0.03 for a soft coating.'
          type:
          - number
          - string
          minimum: 0.01
          maximum: 1
          default: 0.837
        inner_emissivity:
          type:
          - number
          - string
          minimum: 0.01
          maximum: 1
          default: 0.837
      required: []
      additionalProperties: false
    GroundInput:
      title: GroundInput
      type: object
      properties:
        foundation:
          anyOf:
          - $ref: '#/components/schemas/Slab'
          - $ref: '#/components/schemas/SuspendedFloor'
          - $ref: '#/components/schemas/Basement'
          discriminator:
            propertyName: type
            mapping:
              slab: '#/components/schemas/Slab'
              suspended: '#/components/schemas/SuspendedFloor'
              basement: '#/components/schemas/Basement'
        area:
          x-unit: m²
          title: Floor area
          type:
          - number
          - string
          minimum: 0.0001
          maximum: 1000000.0
        floor_resistance:
          x-unit: m²·K/W
          description: Of the floor's layers, without films.
          type:
          - number
          - string
          minimum: 0
          maximum: 100
          default: 0.0
        wall_resistance:
          x-unit: m²·K/W
          description: Of a basement's walls, without films.
          type:
          - number
          - string
          minimum: 0
          maximum: 100
          default: 0.0
        soil:
          $ref: '#/components/schemas/Soil'
          default:
            name: ''
            material: null
            library: null
            conductivity: null
            conductivity_curve: null
            density: null
            specific_heat: null
        wind_speed:
          x-unit: m/s
          description: The mean at 10 m, for a suspended floor.
          type:
          - number
          - string
          minimum: 0
          maximum: 40
          default: 5.0
        floor_film:
          x-unit: m²·K/W
          type:
          - number
          - string
          minimum: 0.01
          maximum: 1
          default: 0.17
      required:
      - foundation
      - area
      additionalProperties: false
    GroundResult:
      title: GroundResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        u_value:
          x-unit: W/(m²·K)
          type: number
        wall_u_value:
          anyOf:
          - x-unit: W/(m²·K)
            type: number
          - type: 'null'
        heat_loss_coefficient:
          x-unit: W/K
          type: number
        periodic_coefficient:
          x-unit: W/K
          type: number
        edge_psi:
          anyOf:
          - x-unit: W/(m·K)
            type: number
          - type: 'null'
        ashrae_coefficient:
          anyOf:
          - x-unit: W/K
            type: number
          - type: 'null'
      required:
      - u_value
      - wall_u_value
      - heat_loss_coefficient
      - periodic_coefficient
      - edge_psi
      - ashrae_coefficient
    GuardedHotBox:
      title: GuardedHotBox
      type: object
      properties:
        apparatus:
          enum:
          - hot_box
        power:
          x-unit: W
          type:
          - number
          - string
          minimum: 0.0001
          maximum: 1000000.0
        area:
          x-unit: m²
          title: Metered area
          type:
          - number
          - string
          minimum: 1.0e-06
          maximum: 1000
        hot:
          x-unit: °C
          title: Hot side
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
        cold:
          x-unit: °C
          title: Cold side
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
        air_to_air:
          title: These are air temperatures
          description: Otherwise, those of the surfaces.
          type: boolean
          default: false
      required:
      - apparatus
      - power
      - area
      - hot
      - cold
      additionalProperties: false
    GuardedHotPlate:
      title: GuardedHotPlate
      type: object
      properties:
        apparatus:
          enum:
          - hot_plate
        power:
          x-unit: W
          type:
          - number
          - string
          minimum: 0.0001
          maximum: 1000000.0
        area:
          x-unit: m²
          title: Metered area
          description: Of both specimens together, where there are two.
          type:
          - number
          - string
          minimum: 1.0e-06
          maximum: 1000
        thickness:
          x-unit: m
          description: Of one specimen.
          type:
          - number
          - string
          minimum: 1.0e-05
          maximum: 10
        hot:
          x-unit: °C
          title: Hot face
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
        cold:
          x-unit: °C
          title: Cold face
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
        wattmeter:
          title: Correct for the wattmeter
          anyOf:
          - $ref: '#/components/schemas/Wattmeter'
          - type: 'null'
          default: null
      required:
      - apparatus
      - power
      - area
      - thickness
      - hot
      - cold
      additionalProperties: false
    HeatFlowMeter:
      title: HeatFlowMeter
      type: object
      properties:
        apparatus:
          enum:
          - heat_flow_meter
        hot:
          x-unit: °C
          title: Hot face
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
        cold:
          x-unit: °C
          title: Cold face
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
        heat_flux:
          anyOf:
          - x-unit: W/m²
            title: Meter reading
            type:
            - number
            - string
            minimum: 0.001
            maximum: 10000000.0
          - type: 'null'
          default: null
        reference_slab:
          title: Calibrated slab, in place of a reading
          anyOf:
          - $ref: '#/components/schemas/ReferenceSlab'
          - type: 'null'
          default: null
        thickness:
          anyOf:
          - x-unit: m
            description: Of a uniform specimen, for its conductivity.
            type:
            - number
            - string
            minimum: 1.0e-05
            maximum: 10
          - type: 'null'
          default: null
      required:
      - apparatus
      - hot
      - cold
      additionalProperties: false
    HeatedMaterial:
      title: HeatedMaterial
      description: A library material with a curve, or a curve of one's own.
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        material:
          anyOf:
          - description: The id of a library material.
            type: string
            maxLength: 200
            pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          - type: 'null'
          default: null
        library:
          description: Filled in from `material`. Leave it out to take today's values.
          anyOf:
          - $ref: '#/components/schemas/LibraryValues'
          - type: 'null'
          default: null
        conductivity:
          anyOf:
          - x-unit: W/(m·K)
            type:
            - number
            - string
            minimum: 0.0001
            maximum: 2500
          - type: 'null'
          default: null
        conductivity_curve:
          title: Conductivity by temperature
          anyOf:
          - $ref: '#/components/schemas/Curve'
          - type: 'null'
          default: null
        density:
          anyOf:
          - x-unit: kg/m³
            type:
            - number
            - string
            minimum: 0.01
            maximum: 25000
          - type: 'null'
          default: null
        specific_heat:
          anyOf:
          - x-unit: J/(kg·K)
            type:
            - number
            - string
            minimum: 20
            maximum: 15000
          - type: 'null'
          default: null
      required: []
      additionalProperties: false
    HeatingMonth:
      title: HeatingMonth
      type: object
      properties:
        loss:
          x-unit: kWh
          type: number
        sun:
          x-unit: kWh
          type: number
        internal_gains:
          x-unit: kWh
          type: number
        heating:
          x-unit: kWh
          type: number
      required:
      - loss
      - sun
      - internal_gains
      - heating
    HourlyRequest:
      title: HourlyRequest
      description: Give `assembly` or `assemblies`, and `facing` or `facings`. Each
        assembly is taken with each facing.
      type: object
      properties:
        kind:
          enum:
          - hourly
        assembly:
          anyOf:
          - anyOf:
            - $ref: '#/components/schemas/Design'
            - type: string
              description: The id of a stored one.
          - type: 'null'
          default: null
        climate:
          description: An uploaded EPW gives its hours; any other, a synthetic year.
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        inside_temperature:
          x-unit: °C
          type:
          - number
          - string
          minimum: -70
          maximum: 80
          default: 20.0
        setback:
          title: Night setback
          anyOf:
          - $ref: '#/components/schemas/Setback'
          - type: 'null'
          default: null
        schedule:
          anyOf:
          - title: Inside temperature by the hour
            description: At 1 to 24 o'clock. It replaces the temperature and the setback.
            type: array
            items:
              x-unit: °C
              type:
              - number
              - string
              minimum: -70
              maximum: 80
            maxItems: 24
            minItems: 24
          - type: 'null'
          default: null
        sun:
          title: Sun and sky
          description: Without them, the outdoor air acts alone.
          type: boolean
          default: true
        facing:
          anyOf:
          - $ref: '#/components/schemas/Facing'
          - type: 'null'
          default: null
        standard:
          description: By default, the one that each assembly is saved with.
          anyOf:
          - enum:
            - ashrae
            - bre108
            - iso6946
          - type: 'null'
          default: null
        conditions:
          description: As for the U-value.
          anyOf:
          - $ref: '#/components/schemas/Conditions'
          - type: 'null'
          default: null
        method:
          description: For framing.
          anyOf:
          - enum:
            - aisi_s250
            - combined
            - effective_r
            - isothermal_planes
            - numeric_2d
            - parallel_path
            - zone
          - type: 'null'
          default: null
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        assemblies:
          anyOf:
          - type: array
            items:
              anyOf:
              - $ref: '#/components/schemas/Design'
              - type: string
                description: The id of a stored one.
            maxItems: 2000
            minItems: 1
          - type: 'null'
          default: null
        facings:
          anyOf:
          - type: array
            items:
              $ref: '#/components/schemas/Facing'
            maxItems: 2000
            minItems: 1
          - type: 'null'
          default: null
      required:
      - kind
      - climate
      additionalProperties: false
    ImportChoices:
      title: ImportChoices
      description: Assemblies and spaces are named by their positions in the preview,
        from 0.
      type: object
      properties:
        token:
          description: From the preview. It holds what was read from the file.
          type: string
        dry_run:
          description: Store nothing, and give the preview with these choices.
          type: boolean
          default: false
        matches:
          type: array
          items:
            $ref: '#/components/schemas/LayerMatch'
          maxItems: 10000
          default: []
        leave_out:
          description: The assemblies not to import, unless the project needs them.
          type: array
          items:
            type: integer
            minimum: 0
            maximum: 100000
          maxItems: 100000
          default: []
        reverse:
          description: The assemblies listed from inside to outside.
          anyOf:
          - type: array
            items:
              type: integer
              minimum: 0
              maximum: 100000
            maxItems: 100000
          - type: 'null'
          default: null
        per_inch:
          title: Read conductivities labelled Btu/(h·ft·°F) as per inch
          type: boolean
          default: false
        project:
          title: Make a project from the surfaces
          type: boolean
          default: true
        name:
          title: Project name
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        climate:
          title: Site climate
          description: By default, the nearest to the model's site.
          anyOf:
          - type: string
            maxLength: 200
            pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          - type: 'null'
          default: null
        surface_u_value:
          anyOf:
          - x-unit: W/(m²·K)
            title: U of unrated surfaces
            type:
            - number
            - string
            minimum: 0.01
            maximum: 50
          - type: 'null'
          default: null
        opening_u_value:
          anyOf:
          - x-unit: W/(m²·K)
            title: U of unrated openings
            type:
            - number
            - string
            minimum: 0.01
            maximum: 50
          - type: 'null'
          default: null
        unheated:
          description: The spaces that are not heated.
          anyOf:
          - type: array
            items:
              type: integer
              minimum: 0
              maximum: 100000
            maxItems: 100000
          - type: 'null'
          default: null
      required:
      - token
      additionalProperties: false
    ImportPreview:
      title: ImportPreview
      type: object
      properties:
        token:
          description: Send this to `imports/accept/` within a day.
          type: string
        file_name:
          type: string
        format:
          enum:
          - envelope
          - epjson
          - gbxml
          - idf
          - ifc
        assemblies:
          type: array
          items:
            $ref: '#/components/schemas/PreviewAssembly'
        matches:
          type: array
          items:
            $ref: '#/components/schemas/PreviewMatch'
          default: []
        project:
          anyOf:
          - $ref: '#/components/schemas/PreviewProject'
          - type: 'null'
          default: null
        skipped:
          type: array
          items:
            $ref: '#/components/schemas/Skipped'
          default: []
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
      required:
      - token
      - file_name
      - format
      - assemblies
    ImportReport:
      title: ImportReport
      type: object
      properties:
        materials:
          type: array
          items:
            $ref: '#/components/schemas/MaterialRecord'
        rows:
          type: array
          items:
            $ref: '#/components/schemas/ImportedRow'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
      required:
      - materials
      - rows
      - warnings
    Imported:
      title: Imported
      type: object
      properties:
        assemblies:
          type: array
          items:
            $ref: '#/components/schemas/ImportedObject'
        project:
          anyOf:
          - $ref: '#/components/schemas/ImportedObject'
          - type: 'null'
      required:
      - assemblies
      - project
    ImportedObject:
      title: ImportedObject
      type: object
      properties:
        id:
          type: string
        name:
          type: string
      required:
      - id
      - name
    ImportedRow:
      title: ImportedRow
      type: object
      properties:
        row:
          type: integer
        name:
          type: string
        action:
          enum:
          - add
          - change
          - keep
          - refuse
        changed:
          type: array
          items:
            type: string
      required:
      - row
      - name
      - action
      - changed
    ImprovedPart:
      title: ImprovedPart
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        area:
          x-unit: m²
          type:
          - number
          - string
          exclusiveMinimum: 0
          maximum: 10000000.0
        u_before:
          x-unit: W/(m²·K)
          title: U before
          type:
          - number
          - string
          minimum: 0
          maximum: 100
        u_after:
          x-unit: W/(m²·K)
          title: U after
          type:
          - number
          - string
          minimum: 0
          maximum: 100
      required:
      - area
      - u_before
      - u_after
      additionalProperties: false
    Indoor:
      title: Indoor
      description: 'Indoor air through the year: by `humidity_class`, at a fixed `relative_humidity`,
        or else continental.'
      type: object
      properties:
        model:
          title: Indoor air
          anyOf:
          - enum:
            - continental
            - fixed
            - humidity_class
          - type: 'null'
          default: null
        temperature:
          title: Indoor temperature
          description: By default 20 °C (68 °F), rising in a continental summer to
            25 °C (77 °F).
          anyOf:
          - x-unit: °C
            type:
            - number
            - string
            minimum: -60
            maximum: 60
          - type: 'null'
          default: null
        humidity_class:
          anyOf:
          - enum:
            - 1
            - 2
            - 3
            - 4
            - 5
          - type: 'null'
          default: null
        relative_humidity:
          title: Indoor humidity
          anyOf:
          - type:
            - number
            - string
            minimum: 0
            maximum: 1
          - type: 'null'
          default: null
        occupancy:
          enum:
          - high
          - normal
          default: normal
      required: []
      additionalProperties: false
    InfiltrationInput:
      title: InfiltrationInput
      type: object
      properties:
        method:
          enum:
          - air_change
          - blower_door
          - lbl
          default: air_change
        air_changes_per_hour:
          anyOf:
          - x-unit: 1/h
            title: Air changes
            description: At design conditions.
            type:
            - number
            - string
            minimum: 0
            maximum: 100
          - type: 'null'
          default: null
        room_type:
          description: 'In place of a rate: the middle of ASHRAE''s range for buildings
            of 1981.'
          anyOf:
          - enum:
            - house
            - industrial
            - office_0
            - office_1
            - office_2
            - office_3
            - public
            - vestibule
          - type: 'null'
          default: null
        seasonal_air_changes_per_hour:
          anyOf:
          - x-unit: 1/h
            title: Seasonal air changes
            description: By default, as at design.
            type:
            - number
            - string
            minimum: 0
            maximum: 100
          - type: 'null'
          default: null
        ach50:
          anyOf:
          - x-unit: 1/h
            title: ACH50
            description: Air changes an hour at 50 Pa.
            type:
            - number
            - string
            minimum: 0
            maximum: 100
          - type: 'null'
          default: null
        q50:
          anyOf:
          - x-unit: m³/(h·m²)
            title: q50
            description: Per area of envelope, at 50 Pa.
            type:
            - number
            - string
            minimum: 0
            maximum: 200
          - type: 'null'
          default: null
        cfm50:
          anyOf:
          - x-unit: cfm
            title: CFM50
            description: The fan's flow at 50 Pa.
            type:
            - number
            - string
            minimum: 0
            maximum: 10000000.0
          - type: 'null'
          default: null
        leakage_area:
          anyOf:
          - x-unit: m²
            description: Effective, at 4 Pa.
            type:
            - number
            - string
            minimum: 0
            maximum: 20
          - type: 'null'
          default: null
        shelter:
          enum:
          - dense
          - open
          - rural
          - suburban
          - urban
          default: suburban
        height:
          x-unit: m
          title: Height of the building
          type:
          - number
          - string
          minimum: 1
          maximum: 500
          default: 6.0
        storeys:
          description: The model covers 1 to 3.
          type: integer
          minimum: 1
          maximum: 3
          default: 2
        volume:
          x-unit: m³
          type:
          - number
          - string
          minimum: 0.1
          maximum: 10000000.0
        temperature_difference:
          x-unit: K
          description: Inside less outside, at design.
          type:
          - number
          - string
          minimum: -150
          maximum: 150
        envelope_area:
          anyOf:
          - x-unit: m²
            description: Needed with q50.
            type:
            - number
            - string
            minimum: 0.0001
            maximum: 1000000.0
          - type: 'null'
          default: null
        wind_speed:
          x-unit: m/s
          title: Design wind speed
          description: For the LBL model.
          type:
          - number
          - string
          minimum: 0
          maximum: 40
          default: 6.7
        seasonal_temperature_difference:
          anyOf:
          - x-unit: K
            description: For the LBL model.
            type:
            - number
            - string
            minimum: -150
            maximum: 150
          - type: 'null'
          default: null
        seasonal_wind_speed:
          anyOf:
          - x-unit: m/s
            description: For the LBL model.
            type:
            - number
            - string
            minimum: 0
            maximum: 40
          - type: 'null'
          default: null
        elevation:
          x-unit: m
          type:
          - number
          - string
          minimum: -500
          maximum: 6000
          default: 0.0
        ventilation:
          anyOf:
          - $ref: '#/components/schemas/Ventilation'
          - type: 'null'
          default: null
      required:
      - volume
      - temperature_difference
      additionalProperties: false
    InfiltrationResult:
      title: InfiltrationResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        heat_loss:
          x-unit: W
          type: number
        heat_loss_range:
          anyOf:
          - type: array
            minItems: 2
            maxItems: 2
            prefixItems:
            - x-unit: W
              type: number
            - x-unit: W
              type: number
            items: false
          - type: 'null'
        heat_loss_coefficient:
          x-unit: W/K
          type: number
        air_changes_per_hour:
          x-unit: 1/h
          type: number
        air_flow:
          x-unit: m³/s
          type: number
        seasonal_air_changes_per_hour:
          anyOf:
          - x-unit: 1/h
            type: number
          - type: 'null'
        seasonal_heat_loss_coefficient:
          anyOf:
          - x-unit: W/K
            type: number
          - type: 'null'
        ach50:
          anyOf:
          - x-unit: 1/h
            type: number
          - type: 'null'
        ventilation_heat_loss:
          anyOf:
          - x-unit: W
            type: number
          - type: 'null'
      required:
      - heat_loss
      - heat_loss_range
      - heat_loss_coefficient
      - air_changes_per_hour
      - air_flow
      - seasonal_air_changes_per_hour
      - seasonal_heat_loss_coefficient
      - ach50
      - ventilation_heat_loss
    InputDifference:
      title: InputDifference
      type: object
      properties:
        title:
          type: string
        values:
          type: array
          items:
            type: string
      required:
      - title
      - values
    Insert:
      title: Insert
      description: A piece of insulation. For a product with steel in it, give the
        maker's equivalent conductivity.
      type: object
      properties:
        thickness:
          x-unit: m
          type:
          - number
          - string
          minimum: 0.001
          maximum: 1
        conductivity:
          x-unit: W/(m·K)
          type:
          - number
          - string
          minimum: 0.0001
          maximum: 2500
      required:
      - thickness
      - conductivity
      additionalProperties: false
    InstalledRate:
      title: InstalledRate
      type: object
      properties:
        basis:
          enum:
          - rate
        fixed:
          x-unit: /m²
          title: Jacket and labour
          description: By the layer's outer area.
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
          default: 45.0
        per_volume:
          x-unit: /m³
          title: Insulation
          description: By its volume.
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
          default: 900.0
      required:
      - basis
      additionalProperties: false
    Insulate:
      title: Insulate
      description: Add a layer of insulation, or put it in place of another layer
        or a cavity, whose framing stays.
      type: object
      properties:
        kind:
          enum:
          - insulate
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        chosen:
          title: In the package
          type: boolean
          default: false
        cost:
          title: Lump sum
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
          default: 0.0
        credit:
          title: Credit
          description: For material and labour that it replaces, or a grant.
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
          default: 0.0
        service_life:
          description: It is bought again when it wears out. By default, the study
            period.
          anyOf:
          - x-unit: years
            type: integer
            minimum: 1
            maximum: 200
          - type: 'null'
          default: null
        example:
          description: Its prices are only examples.
          type: boolean
          default: false
        part:
          title: Applies to
          description: An assembly's id or name, an element's name, or wall, roof,
            ceiling or floor.
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        insulation:
          $ref: '#/components/schemas/Layer'
        place:
          enum:
          - inside
          - instead
          - outside
          default: outside
        layer:
          title: Layer to replace
          description: Counted from 0.
          anyOf:
          - type: integer
            minimum: 0
            maximum: 60
          - type: 'null'
          default: null
        also_try:
          title: The search also tries
          type: array
          items:
            x-unit: m
            title: Thickness
            type:
            - number
            - string
            minimum: 0.001
            maximum: 2
          maxItems: 40
          default: []
        price:
          x-unit: /m²
          title: Cost per area
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
          default: 0.0
        per_thickness:
          x-unit: /m³
          title: Cost per thickness
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
          default: 0.0
      required:
      - kind
      - part
      - insulation
      additionalProperties: false
    InsulationLayer:
      title: InsulationLayer
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        material:
          anyOf:
          - description: The id of a library material.
            type: string
            maxLength: 200
            pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          - type: 'null'
          default: null
        library:
          description: Filled in from `material`. Leave it out to take today's values.
          anyOf:
          - $ref: '#/components/schemas/LibraryValues'
          - type: 'null'
          default: null
        conductivity:
          anyOf:
          - x-unit: W/(m·K)
            type:
            - number
            - string
            minimum: 0.0001
            maximum: 2500
          - type: 'null'
          default: null
        conductivity_curve:
          title: Conductivity by temperature
          anyOf:
          - $ref: '#/components/schemas/Curve'
          - type: 'null'
          default: null
        density:
          anyOf:
          - x-unit: kg/m³
            type:
            - number
            - string
            minimum: 0.01
            maximum: 25000
          - type: 'null'
          default: null
        specific_heat:
          anyOf:
          - x-unit: J/(kg·K)
            type:
            - number
            - string
            minimum: 20
            maximum: 15000
          - type: 'null'
          default: null
        thickness:
          x-unit: m
          type:
          - number
          - string
          minimum: 0
          maximum: 10
        max_temperature:
          title: Service limit
          anyOf:
          - x-unit: °C
            type:
            - number
            - string
            minimum: -273
            maximum: 3000
          - type: 'null'
          default: null
      required:
      - thickness
      additionalProperties: false
    Interface:
      title: Interface
      type: object
      properties:
        position:
          x-unit: m
          type: number
        temperature:
          x-unit: °C
          type: number
        framing_temperature:
          anyOf:
          - x-unit: °C
            type: number
          - type: 'null'
      required:
      - position
      - temperature
      - framing_temperature
    InvertedRoof:
      title: InvertedRoof
      description: Rain that runs under insulation laid above the waterproofing.
      type: object
      properties:
        rainfall_mm_per_day:
          x-unit: mm/d
          title: Rainfall
          description: The mean of the heating season.
          type:
          - number
          - string
          minimum: 0
          maximum: 50
        drainage_factor:
          title: Factor f·x
          description: In W·d/(m²·K·mm). Typically 0.04 for butt-jointed boards under
            gravel.
          type:
          - number
          - string
          minimum: 0
          maximum: 1
          default: 0.04
      required:
      - rainfall_mm_per_day
      additionalProperties: false
    JunctionInput:
      title: JunctionInput
      type: object
      properties:
        wall:
          anyOf:
          - description: One that you have saved, or a starter.
            $ref: '#/components/schemas/Assembly'
          - type: string
            description: The id of a stored one.
        detail:
          title: Junction
          anyOf:
          - $ref: '#/components/schemas/Corner'
          - $ref: '#/components/schemas/FloorEdge'
          - $ref: '#/components/schemas/Balcony'
          - $ref: '#/components/schemas/Parapet'
          discriminator:
            propertyName: kind
            mapping:
              corner: '#/components/schemas/Corner'
              floor_edge: '#/components/schemas/FloorEdge'
              balcony: '#/components/schemas/Balcony'
              parapet: '#/components/schemas/Parapet'
        standard:
          enum:
          - ashrae
          - bre108
          - iso6946
          default: iso6946
        conditions:
          description: By default, 20 °C in and 0 °C out.
          anyOf:
          - $ref: '#/components/schemas/Conditions'
          - type: 'null'
          default: null
      required:
      - wall
      - detail
      additionalProperties: false
    JunctionResult:
      title: JunctionResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        psi_inside:
          x-unit: W/(m·K)
          type: number
        psi_outside:
          x-unit: W/(m·K)
          type: number
        psi_error:
          x-unit: W/(m·K)
          type: number
        coupling:
          x-unit: W/(m·K)
          type: number
        f_rsi:
          type: number
        weakest_point:
          $ref: '#/components/schemas/SurfacePoint'
        mesh:
          $ref: '#/components/schemas/MeshQuality'
        field:
          $ref: '#/components/schemas/TemperatureField'
      required:
      - psi_inside
      - psi_outside
      - psi_error
      - coupling
      - f_rsi
      - weakest_point
      - mesh
      - field
    KeptCalculation:
      title: KeptCalculation
      type: object
      properties:
        id:
          type: string
        calculator:
          type: string
        name:
          type: string
        input:
          type: object
      required:
      - id
      - calculator
      - name
      - input
    KeptCalculationPage:
      title: KeptCalculationPage
      type: object
      properties:
        count:
          type: integer
        next:
          anyOf:
          - type: string
          - type: 'null'
        previous:
          anyOf:
          - type: string
          - type: 'null'
        results:
          type: array
          items:
            $ref: '#/components/schemas/KeptCalculation'
      required:
      - count
      - next
      - previous
      - results
    LaboratoryInput:
      title: LaboratoryInput
      type: object
      properties:
        runs:
          type: array
          items:
            title: Run
            anyOf:
            - $ref: '#/components/schemas/GuardedHotPlate'
            - $ref: '#/components/schemas/GuardedHotBox'
            - $ref: '#/components/schemas/PipeTester'
            - $ref: '#/components/schemas/HeatFlowMeter'
            - $ref: '#/components/schemas/ComparativeSlabs'
            - $ref: '#/components/schemas/ComparativeBars'
            - $ref: '#/components/schemas/AirSpaceTest'
            - $ref: '#/components/schemas/SurfaceTest'
            - $ref: '#/components/schemas/EmissivityTest'
            - $ref: '#/components/schemas/Calorimeter'
            - $ref: '#/components/schemas/ReportedConductivity'
            discriminator:
              propertyName: apparatus
              mapping:
                hot_plate: '#/components/schemas/GuardedHotPlate'
                hot_box: '#/components/schemas/GuardedHotBox'
                pipe: '#/components/schemas/PipeTester'
                heat_flow_meter: '#/components/schemas/HeatFlowMeter'
                comparative: '#/components/schemas/ComparativeSlabs'
                comparative_bars: '#/components/schemas/ComparativeBars'
                air_space: '#/components/schemas/AirSpaceTest'
                surface: '#/components/schemas/SurfaceTest'
                emissivity: '#/components/schemas/EmissivityTest'
                calorimeter: '#/components/schemas/Calorimeter'
                reported: '#/components/schemas/ReportedConductivity'
          maxItems: 50
          minItems: 1
        fit:
          title: Curve
          enum:
          - line
          - quadratic
          default: quadratic
        span:
          title: Give the mean over a span
          anyOf:
          - $ref: '#/components/schemas/TemperatureSpan'
          - type: 'null'
          default: null
      required:
      - runs
      additionalProperties: false
    LaboratoryResult:
      title: LaboratoryResult
      type: object
      properties:
        runs:
          type: array
          items:
            $ref: '#/components/schemas/Finding'
        material:
          $ref: '#/components/schemas/MeasuredValues'
        mean_conductivity:
          anyOf:
          - x-unit: W/(m·K)
            type: number
          - type: 'null'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
      required:
      - runs
      - material
      - mean_conductivity
    Layer:
      title: Layer
      description: A solid layer, a rated one (`resistance`), an air space (`air`)
        or a membrane (only `sd`).
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        material:
          anyOf:
          - description: The id of a library material.
            type: string
            maxLength: 200
            pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          - type: 'null'
          default: null
        library:
          description: Filled in from `material`. Leave it out to take today's values.
          anyOf:
          - $ref: '#/components/schemas/LibraryValues'
          - type: 'null'
          default: null
        conductivity:
          anyOf:
          - x-unit: W/(m·K)
            type:
            - number
            - string
            minimum: 0.0001
            maximum: 2500
          - type: 'null'
          default: null
        conductivity_curve:
          title: Conductivity by temperature
          anyOf:
          - $ref: '#/components/schemas/Curve'
          - type: 'null'
          default: null
        density:
          anyOf:
          - x-unit: kg/m³
            type:
            - number
            - string
            minimum: 0.01
            maximum: 25000
          - type: 'null'
          default: null
        specific_heat:
          anyOf:
          - x-unit: J/(kg·K)
            type:
            - number
            - string
            minimum: 20
            maximum: 15000
          - type: 'null'
          default: null
        thickness:
          anyOf:
          - x-unit: m
            type:
            - number
            - string
            minimum: 0
            maximum: 10
          - type: 'null'
          default: null
        resistance:
          anyOf:
          - x-unit: m²·K/W
            type:
            - number
            - string
            minimum: 0
            maximum: 100
          - type: 'null'
          default: null
        mu:
          anyOf:
          - title: Vapour resistance μ
            type:
            - number
            - string
            minimum: 0.5
            maximum: 1000000000.0
          - type: 'null'
          default: null
        sd:
          anyOf:
          - x-unit: m
            title: Vapour resistance sd
            type:
            - number
            - string
            minimum: 0
            maximum: 100000.0
          - type: 'null'
          default: null
        air:
          anyOf:
          - $ref: '#/components/schemas/Air'
          - type: 'null'
          default: null
        framing:
          anyOf:
          - $ref: '#/components/schemas/Framing'
          - type: 'null'
          default: null
        air_gaps:
          title: Air gaps in the insulation
          enum:
          - circulating
          - none
          - through
          default: none
        fasteners:
          title: Ties or fasteners
          anyOf:
          - $ref: '#/components/schemas/Fasteners'
          - type: 'null'
          default: null
        inverted_roof:
          title: Above the waterproofing (inverted roof)
          anyOf:
          - $ref: '#/components/schemas/InvertedRoof'
          - type: 'null'
          default: null
        taper:
          title: Tapered
          anyOf:
          - $ref: '#/components/schemas/Taper'
          - type: 'null'
          default: null
        enabled:
          description: A layer switched off is kept but not counted.
          type: boolean
          default: true
      required: []
      additionalProperties: false
    LayerExtent:
      title: LayerExtent
      type: object
      properties:
        layer:
          type: integer
        start:
          x-unit: m
          type: number
        end:
          x-unit: m
          type: number
      required:
      - layer
      - start
      - end
    LayerMatch:
      title: LayerMatch
      description: What to make of the doubtful layers of one name.
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        use:
          enum:
          - air
          - file
          - material
          - 'off'
          default: material
        material:
          anyOf:
          - description: The id of a library material.
            type: string
            maxLength: 200
            pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          - type: 'null'
          default: null
      required:
      - name
      additionalProperties: false
    LayerResult:
      title: LayerResult
      type: object
      properties:
        name:
          type: string
        thickness:
          x-unit: m
          type: number
        resistance:
          anyOf:
          - x-unit: m²·K/W
            type: number
          - type: 'null'
        framing_resistance:
          anyOf:
          - x-unit: m²·K/W
            type: number
          - type: 'null'
      required:
      - name
      - thickness
      - resistance
      - framing_resistance
    LayerState:
      title: LayerState
      type: object
      properties:
        name:
          type: string
        thickness:
          x-unit: m
          type: number
        conductivity:
          x-unit: W/(m·K)
          type: number
        inner_temperature:
          x-unit: °C
          type: number
        outer_temperature:
          x-unit: °C
          type: number
      required:
      - name
      - thickness
      - conductivity
      - inner_temperature
      - outer_temperature
    LayerStorage:
      title: LayerStorage
      type: object
      properties:
        layer:
          type: integer
        name:
          type: string
        heat_capacity:
          x-unit: J/(m²·K)
          type: number
        diffusivity:
          anyOf:
          - x-unit: m²/s
            type: number
          - type: 'null'
        diffusion_time_h:
          x-unit: h
          type: number
        stored_heat:
          x-unit: J/m²
          type: number
      required:
      - layer
      - name
      - heat_capacity
      - diffusivity
      - diffusion_time_h
      - stored_heat
    Leakage:
      title: Leakage
      description: Infiltration, from an air change rate or from one blower-door result.
      type: object
      properties:
        method:
          enum:
          - air_change
          - blower_door
          - lbl
          default: air_change
        air_changes_per_hour:
          anyOf:
          - x-unit: 1/h
            title: Air changes
            description: At design conditions.
            type:
            - number
            - string
            minimum: 0
            maximum: 100
          - type: 'null'
          default: null
        room_type:
          description: 'In place of a rate: the middle of ASHRAE''s range for buildings
            of 1981.'
          anyOf:
          - enum:
            - house
            - industrial
            - office_0
            - office_1
            - office_2
            - office_3
            - public
            - vestibule
          - type: 'null'
          default: null
        seasonal_air_changes_per_hour:
          anyOf:
          - x-unit: 1/h
            title: Seasonal air changes
            description: By default, as at design.
            type:
            - number
            - string
            minimum: 0
            maximum: 100
          - type: 'null'
          default: null
        ach50:
          anyOf:
          - x-unit: 1/h
            title: ACH50
            description: Air changes an hour at 50 Pa.
            type:
            - number
            - string
            minimum: 0
            maximum: 100
          - type: 'null'
          default: null
        q50:
          anyOf:
          - x-unit: m³/(h·m²)
            title: q50
            description: Per area of envelope, at 50 Pa.
            type:
            - number
            - string
            minimum: 0
            maximum: 200
          - type: 'null'
          default: null
        cfm50:
          anyOf:
          - x-unit: cfm
            title: CFM50
            description: The fan's flow at 50 Pa.
            type:
            - number
            - string
            minimum: 0
            maximum: 10000000.0
          - type: 'null'
          default: null
        leakage_area:
          anyOf:
          - x-unit: m²
            description: Effective, at 4 Pa.
            type:
            - number
            - string
            minimum: 0
            maximum: 20
          - type: 'null'
          default: null
        shelter:
          enum:
          - dense
          - open
          - rural
          - suburban
          - urban
          default: suburban
        height:
          x-unit: m
          title: Height of the building
          type:
          - number
          - string
          minimum: 1
          maximum: 500
          default: 6.0
        storeys:
          description: The model covers 1 to 3.
          type: integer
          minimum: 1
          maximum: 3
          default: 2
      required: []
      additionalProperties: false
    LibraryValues:
      title: LibraryValues
      description: A library material as it was when a design took it.
      type: object
      properties:
        id:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        category:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        source:
          type: string
          maxLength: 4000
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        basis:
          enum:
          - declared
          - measured
          - published
          - typical
          default: typical
        typical:
          type: array
          items:
            type: string
            maxLength: 200
            pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          maxItems: 20
          default: []
        conductivity:
          anyOf:
          - x-unit: W/(m·K)
            type:
            - number
            - string
            minimum: 0.0001
            maximum: 2500
          - type: 'null'
          default: null
        conductivity_range:
          anyOf:
          - type: array
            minItems: 2
            maxItems: 2
            prefixItems:
            - x-unit: W/(m·K)
              type:
              - number
              - string
              minimum: 0.0001
              maximum: 2500
            - x-unit: W/(m·K)
              type:
              - number
              - string
              minimum: 0.0001
              maximum: 2500
            items: false
          - type: 'null'
          default: null
        conductivity_curve:
          anyOf:
          - $ref: '#/components/schemas/Curve'
          - type: 'null'
          default: null
        resistance:
          anyOf:
          - x-unit: m²·K/W
            type:
            - number
            - string
            minimum: 0
            maximum: 100
          - type: 'null'
          default: null
        thickness:
          anyOf:
          - x-unit: m
            type:
            - number
            - string
            minimum: 0
            maximum: 10
          - type: 'null'
          default: null
        density:
          anyOf:
          - x-unit: kg/m³
            type:
            - number
            - string
            minimum: 0.01
            maximum: 25000
          - type: 'null'
          default: null
        specific_heat:
          anyOf:
          - x-unit: J/(kg·K)
            type:
            - number
            - string
            minimum: 20
            maximum: 15000
          - type: 'null'
          default: null
        mu:
          anyOf:
          - title: Vapour resistance μ
            type:
            - number
            - string
            minimum: 0.5
            maximum: 1000000000.0
          - type: 'null'
          default: null
        mu_wet:
          anyOf:
          - title: Vapour resistance μ
            type:
            - number
            - string
            minimum: 0.5
            maximum: 1000000000.0
          - type: 'null'
          default: null
        sd:
          anyOf:
          - x-unit: m
            title: Vapour resistance sd
            type:
            - number
            - string
            minimum: 0
            maximum: 100000.0
          - type: 'null'
          default: null
        emittance:
          anyOf:
          - type:
            - number
            - string
            minimum: 0.01
            maximum: 1
          - type: 'null'
          default: null
        max_temperature:
          anyOf:
          - x-unit: °C
            type:
            - number
            - string
            minimum: -273
            maximum: 3000
          - type: 'null'
          default: null
      required:
      - id
      - name
      additionalProperties: false
    LinearBridge:
      title: LinearBridge
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        length:
          x-unit: m
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000.0
        psi:
          x-unit: W/(m·K)
          title: ψ
          description: On the same dimensions as the areas.
          type:
          - number
          - string
          minimum: -5
          maximum: 20
      required:
      - length
      - psi
      additionalProperties: false
    ListedCode:
      title: ListedCode
      type: object
      properties:
        id:
          type: string
        code:
          anyOf:
          - $ref: '#/components/schemas/EnergyCode'
          - type: string
            description: The id of a stored one.
      required:
      - id
      - code
    LossGroup:
      title: LossGroup
      type: object
      properties:
        title:
          type: string
        heat_loss_coefficient:
          x-unit: W/K
          type: number
        share:
          type: number
        design_load:
          x-unit: W
          type: number
      required:
      - title
      - heat_loss_coefficient
      - share
      - design_load
    MassOptions:
      title: MassOptions
      description: The settings of the Thermal mass tab.
      type: object
      properties:
        facing:
          $ref: '#/components/schemas/Facing'
          default:
            azimuth: null
            slope: null
            absorptance: 0.6
            ground_reflectance: 0.2
        sun:
          title: Sun and sky
          description: Without them, the outdoor air acts alone.
          type: boolean
          default: true
        inside_temperature:
          x-unit: °C
          title: Inside, through the year
          type:
          - number
          - string
          minimum: -70
          maximum: 80
          default: 20.0
        summer_temperature:
          x-unit: °C
          title: Inside, on the design day
          type:
          - number
          - string
          minimum: -70
          maximum: 80
          default: 24.0
        setback:
          title: Night setback
          anyOf:
          - $ref: '#/components/schemas/Setback'
          - type: 'null'
          default: null
        time_step:
          x-unit: s
          title: Time step
          description: From “1 min” to “1 day”.
          type:
          - number
          - string
          minimum: 60
          maximum: 86400
          default: 3600.0
        count:
          title: Number of factors
          type: integer
          minimum: 1
          maximum: 10000
          default: 48
      required: []
      additionalProperties: false
    MaterialEdit:
      title: MaterialEdit
      description: A material as it is sent. A reply can be sent back as it came.
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        category:
          enum:
          - board
          - cladding
          - concrete
          - floor finish
          - glass and plastic
          - insulation
          - masonry
          - membrane
          - metal
          - other
          - plaster and render
          - refractory
          - roofing
          - soil and fill
          - stone
          - surface finish
          - timber
          - wood board
          default: other
        source:
          description: The data sheet, test report or table behind the values.
          type: string
          maxLength: 4000
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        basis:
          title: Kind of value
          enum:
          - declared
          - measured
          - published
          - typical
          default: declared
        conductivity:
          anyOf:
          - x-unit: W/(m·K)
            type:
            - number
            - string
            minimum: 0.0001
            maximum: 2500
          - type: 'null'
          default: null
        resistance:
          anyOf:
          - x-unit: m²·K/W
            title: Rated resistance
            description: In place of a conductivity.
            type:
            - number
            - string
            minimum: 0
            maximum: 100
          - type: 'null'
          default: null
        thickness:
          anyOf:
          - x-unit: m
            description: That of the rating, or a usual one.
            type:
            - number
            - string
            minimum: 0
            maximum: 10
          - type: 'null'
          default: null
        density:
          anyOf:
          - x-unit: kg/m³
            type:
            - number
            - string
            minimum: 0.01
            maximum: 25000
          - type: 'null'
          default: null
        specific_heat:
          anyOf:
          - x-unit: J/(kg·K)
            type:
            - number
            - string
            minimum: 20
            maximum: 15000
          - type: 'null'
          default: null
        mu:
          anyOf:
          - title: Vapour resistance μ
            type:
            - number
            - string
            minimum: 0.5
            maximum: 1000000000.0
          - type: 'null'
          default: null
        mu_wet:
          anyOf:
          - title: Vapour resistance μ, damp
            type:
            - number
            - string
            minimum: 0.5
            maximum: 1000000000.0
          - type: 'null'
          default: null
        sd:
          anyOf:
          - x-unit: m
            title: Vapour resistance sd
            type:
            - number
            - string
            minimum: 0
            maximum: 100000.0
          - type: 'null'
          default: null
        emittance:
          anyOf:
          - type:
            - number
            - string
            minimum: 0.01
            maximum: 1
          - type: 'null'
          default: null
        max_temperature:
          anyOf:
          - x-unit: °C
            title: Service limit
            type:
            - number
            - string
            minimum: -273
            maximum: 3000
          - type: 'null'
          default: null
        conductivity_range:
          anyOf:
          - type: array
            minItems: 2
            maxItems: 2
            prefixItems:
            - x-unit: W/(m·K)
              title: Lowest
              type:
              - number
              - string
              minimum: 0.0001
              maximum: 2500
            - x-unit: W/(m·K)
              title: Highest
              type:
              - number
              - string
              minimum: 0.0001
              maximum: 2500
            items: false
          - type: 'null'
          default: null
        conductivity_curve:
          title: Conductivity by temperature
          anyOf:
          - $ref: '#/components/schemas/Curve'
          - type: 'null'
          default: null
        typical:
          title: Typical only
          description: The properties that are only typical, or borrowed.
          type: array
          items:
            enum:
            - conductivity
            - density
            - emittance
            - mu
            - mu_wet
            - resistance
            - sd
            - specific_heat
            - thickness
          maxItems: 20
          default: []
        use:
          description: A search ranks them in this order.
          enum:
          - everyday
          - historic
          - industrial
          - occasional
          default: occasional
        asbestos:
          title: Contains asbestos
          type: boolean
          default: false
        aliases:
          title: Also known as
          description: Other words that a search should find it by.
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        notes:
          type: string
          maxLength: 4000
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        state:
          description: Users choose `private` or `proposed`; the rest are for curators.
          anyOf:
          - enum:
            - draft
            - private
            - proposed
            - published
            - retired
          - type: 'null'
          default: null
        updated:
          description: If given, the edit is refused when someone has saved since.
          anyOf:
          - type: string
          - type: 'null'
          default: null
      required:
      - name
      - source
      additionalProperties: false
    MaterialRecord:
      title: MaterialRecord
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        category:
          enum:
          - board
          - cladding
          - concrete
          - floor finish
          - glass and plastic
          - insulation
          - masonry
          - membrane
          - metal
          - other
          - plaster and render
          - refractory
          - roofing
          - soil and fill
          - stone
          - surface finish
          - timber
          - wood board
          default: other
        source:
          description: The data sheet, test report or table behind the values.
          type: string
          maxLength: 4000
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        basis:
          title: Kind of value
          enum:
          - declared
          - measured
          - published
          - typical
          default: declared
        conductivity:
          anyOf:
          - x-unit: W/(m·K)
            type:
            - number
            - string
            minimum: 0.0001
            maximum: 2500
          - type: 'null'
          default: null
        resistance:
          anyOf:
          - x-unit: m²·K/W
            title: Rated resistance
            description: In place of a conductivity.
            type:
            - number
            - string
            minimum: 0
            maximum: 100
          - type: 'null'
          default: null
        thickness:
          anyOf:
          - x-unit: m
            description: That of the rating, or a usual one.
            type:
            - number
            - string
            minimum: 0
            maximum: 10
          - type: 'null'
          default: null
        density:
          anyOf:
          - x-unit: kg/m³
            type:
            - number
            - string
            minimum: 0.01
            maximum: 25000
          - type: 'null'
          default: null
        specific_heat:
          anyOf:
          - x-unit: J/(kg·K)
            type:
            - number
            - string
            minimum: 20
            maximum: 15000
          - type: 'null'
          default: null
        mu:
          anyOf:
          - title: Vapour resistance μ
            type:
            - number
            - string
            minimum: 0.5
            maximum: 1000000000.0
          - type: 'null'
          default: null
        mu_wet:
          anyOf:
          - title: Vapour resistance μ, damp
            type:
            - number
            - string
            minimum: 0.5
            maximum: 1000000000.0
          - type: 'null'
          default: null
        sd:
          anyOf:
          - x-unit: m
            title: Vapour resistance sd
            type:
            - number
            - string
            minimum: 0
            maximum: 100000.0
          - type: 'null'
          default: null
        emittance:
          anyOf:
          - type:
            - number
            - string
            minimum: 0.01
            maximum: 1
          - type: 'null'
          default: null
        max_temperature:
          anyOf:
          - x-unit: °C
            title: Service limit
            type:
            - number
            - string
            minimum: -273
            maximum: 3000
          - type: 'null'
          default: null
        conductivity_range:
          anyOf:
          - type: array
            minItems: 2
            maxItems: 2
            prefixItems:
            - x-unit: W/(m·K)
              title: Lowest
              type:
              - number
              - string
              minimum: 0.0001
              maximum: 2500
            - x-unit: W/(m·K)
              title: Highest
              type:
              - number
              - string
              minimum: 0.0001
              maximum: 2500
            items: false
          - type: 'null'
          default: null
        conductivity_curve:
          title: Conductivity by temperature
          anyOf:
          - $ref: '#/components/schemas/Curve'
          - type: 'null'
          default: null
        typical:
          title: Typical only
          description: The properties that are only typical, or borrowed.
          type: array
          items:
            enum:
            - conductivity
            - density
            - emittance
            - mu
            - mu_wet
            - resistance
            - sd
            - specific_heat
            - thickness
          maxItems: 20
          default: []
        use:
          description: A search ranks them in this order.
          enum:
          - everyday
          - historic
          - industrial
          - occasional
          default: occasional
        asbestos:
          title: Contains asbestos
          type: boolean
          default: false
        aliases:
          title: Also known as
          description: Other words that a search should find it by.
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        notes:
          type: string
          maxLength: 4000
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        id:
          anyOf:
          - type: string
          - type: 'null'
        state:
          enum:
          - draft
          - private
          - proposed
          - published
          - retired
        updated:
          type: string
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
      required:
      - name
      - source
      - id
      - state
      - updated
      - warnings
      additionalProperties: false
    MeasureReturn:
      title: MeasureReturn
      type: object
      properties:
        measures:
          type: array
          items:
            type: integer
        title:
          type: string
        plant_credit:
          type: number
        appraisal:
          $ref: '#/components/schemas/Appraisal'
      required:
      - measures
      - title
      - plant_credit
      - appraisal
    MeasuredValues:
      title: MeasuredValues
      description: With a name and a source, these make a material. Repeated runs
        are averaged.
      type: object
      properties:
        conductivity:
          anyOf:
          - x-unit: W/(m·K)
            type:
            - number
            - string
            minimum: 0.0001
            maximum: 2500
          - type: 'null'
          default: null
        conductivity_curve:
          anyOf:
          - $ref: '#/components/schemas/Curve'
          - type: 'null'
          default: null
        resistance:
          anyOf:
          - x-unit: m²·K/W
            type:
            - number
            - string
            minimum: 0
            maximum: 100
          - type: 'null'
          default: null
        specific_heat:
          anyOf:
          - x-unit: J/(kg·K)
            type:
            - number
            - string
            minimum: 20
            maximum: 15000
          - type: 'null'
          default: null
        emittance:
          anyOf:
          - type:
            - number
            - string
            minimum: 0.01
            maximum: 1
          - type: 'null'
          default: null
      required: []
      additionalProperties: false
    MeasuresResult:
      title: MeasuresResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        currency:
          type: string
        heating_kwh:
          x-unit: kWh
          type: number
        cooling_kwh:
          x-unit: kWh
          type: number
        bill:
          type: number
        ranking:
          type: array
          items:
            $ref: '#/components/schemas/MeasureReturn'
        package:
          anyOf:
          - $ref: '#/components/schemas/MeasureReturn'
          - type: 'null'
        combinations:
          type: array
          items:
            $ref: '#/components/schemas/MeasureReturn'
      required:
      - currency
      - heating_kwh
      - cooling_kwh
      - bill
      - ranking
      - package
      - combinations
    MeshQuality:
      title: MeshQuality
      type: object
      properties:
        cells:
          type: integer
        error:
          anyOf:
          - type: number
          - type: 'null'
        imbalance:
          type: number
      required:
      - cells
      - error
      - imbalance
    MethodResult:
      title: MethodResult
      type: object
      properties:
        u_value:
          x-unit: W/(m²·K)
          type: number
        r_total:
          x-unit: m²·K/W
          type: number
        error:
          anyOf:
          - type: number
          - type: 'null'
          default: null
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
      required:
      - u_value
      - r_total
    ModelUpload:
      type: object
      properties:
        file:
          type: string
          format: binary
          description: IDF, epJSON, gbXML, IFC, or JSON that Envelope exported.
        encoding:
          enum:
          - utf-8
          - utf-16
          - cp1250
          - cp1251
          - cp1252
          - cp1253
          - cp1254
          - cp1255
          - cp1256
          - cp1257
          - mac-roman
          - shift_jis
          - gb18030
          - big5
          - euc_kr
          type: string
          x-spec-enum-id: 6e56d95141a5a8de
          description: |-
            By default, it is detected.

            * `utf-8` - utf-8
            * `utf-16` - utf-16
            * `cp1250` - cp1250
            * `cp1251` - cp1251
            * `cp1252` - cp1252
            * `cp1253` - cp1253
            * `cp1254` - cp1254
            * `cp1255` - cp1255
            * `cp1256` - cp1256
            * `cp1257` - cp1257
            * `mac-roman` - mac-roman
            * `shift_jis` - shift_jis
            * `gb18030` - gb18030
            * `big5` - big5
            * `euc_kr` - euc_kr
      required:
      - file
    MoistureOptions:
      title: MoistureOptions
      description: How a design is checked for condensation.
      type: object
      properties:
        check:
          title: Check over
          enum:
          - annual
          - conditions
          - din4108
          default: annual
        indoor:
          $ref: '#/components/schemas/Indoor'
          default:
            model: continental
            temperature: null
            humidity_class: null
            relative_humidity: null
            occupancy: normal
        sky_cooling:
          title: Cooled by the night sky
          description: 'For a roof: the outside is 2 K (3.6 °F) colder, after ISO
            13788.'
          type: boolean
          default: false
        month:
          anyOf:
          - title: Month drawn
            enum:
            - 1
            - 2
            - 3
            - 4
            - 5
            - 6
            - 7
            - 8
            - 9
            - 10
            - 11
            - 12
          - type: 'null'
          default: null
        absorbent:
          title: The wet layers absorb water
          description: Like masonry and timber. This doubles the water that is allowed.
          type: boolean
          default: false
      required: []
      additionalProperties: false
    MonthBalance:
      title: MonthBalance
      type: object
      properties:
        outside_temperature:
          x-unit: °C
          type: number
        outside_vapour_pressure:
          x-unit: Pa
          type: number
        inside_temperature:
          x-unit: °C
          type: number
        inside_humidity:
          type: number
        vapour_in:
          x-unit: kg/m²
          type: number
        vapour_out:
          x-unit: kg/m²
          type: number
        stored:
          x-unit: kg/m²
          type: number
      required:
      - outside_temperature
      - outside_vapour_pressure
      - inside_temperature
      - inside_humidity
      - vapour_in
      - vapour_out
      - stored
    NamedAssembly:
      title: NamedAssembly
      type: object
      properties:
        id:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        assembly:
          anyOf:
          - $ref: '#/components/schemas/Assembly'
          - type: string
            description: The id of a stored one.
        u_value_alone:
          description: As it is known outside the building. A warning says if it differs
            here.
          anyOf:
          - x-unit: W/(m²·K)
            type:
            - number
            - string
            minimum: 0
            maximum: 1000000000000.0
          - type: 'null'
          default: null
      required:
      - id
      - assembly
      additionalProperties: false
    NewCalculation:
      title: NewCalculation
      type: object
      properties:
        calculator:
          description: Its path under `calc/`, such as “pipe”.
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        input:
          type: object
      required:
      - calculator
      - name
      - input
      additionalProperties: false
    NewToken:
      type: object
      properties:
        id:
          type: string
          readOnly: true
        name:
          type: string
          description: What will use it, so that you know it later.
          maxLength: 100
        created:
          type: string
          format: date-time
          readOnly: true
        last_used:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
        key:
          type: string
          readOnly: true
          description: 'For `Authorization: Token …`. Shown only this once.'
      required:
      - created
      - id
      - key
      - last_used
      - name
    NewVariant:
      title: NewVariant
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
      required:
      - name
      additionalProperties: false
    NoSweating:
      title: NoSweating
      type: object
      properties:
        goal:
          enum:
          - dry
        layer:
          title: Layer to size
          description: Counted from 0. By default, the best insulator.
          anyOf:
          - type: integer
            minimum: 0
            maximum: 60
          - type: 'null'
          default: null
        series:
          title: Usual sizes
          enum:
          - inch
          - metric
          default: metric
        sizes:
          title: Own sizes
          description: They replace the usual ones. A price list replaces both.
          type: array
          items:
            x-unit: m
            type:
            - number
            - string
            minimum: 0.001
            maximum: 2
          maxItems: 40
          default: []
        margin:
          x-unit: K
          title: Margin above the dew point
          type:
          - number
          - string
          minimum: 0
          maximum: 20
          default: 0.0
      required:
      - goal
      additionalProperties: false
    Notice:
      title: Notice
      description: Something the user should know before relying on a result.
      type: object
      properties:
        code:
          type: string
        message:
          type: string
      required:
      - code
      - message
    Occupancy:
      title: Occupancy
      type: object
      properties:
        inside_temperature:
          x-unit: °C
          type:
          - number
          - string
          minimum: 0
          maximum: 40
          default: 20.0
        base_temperature:
          x-unit: °C
          title: Degree-day base
          description: No heating is needed above it.
          type:
          - number
          - string
          minimum: 0
          maximum: 40
          default: 18.0
        internal_gains:
          x-unit: W/m²
          description: From people, lights and appliances, per floor area, day and
            night. 3 W/m² is typical.
          type:
          - number
          - string
          minimum: 0
          maximum: 500
          default: 3.0
        thermal_mass:
          enum:
          - heavy
          - light
          - medium
          - very_heavy
          - very_light
          default: medium
      required: []
      additionalProperties: false
    Opening:
      title: Opening
      type: object
      properties:
        type:
          description: The name of an opening type.
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        area:
          x-unit: m²
          description: Of each one, frame included.
          type:
          - number
          - string
          minimum: 0.0001
          maximum: 1000000.0
        count:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
      required:
      - type
      - area
      additionalProperties: false
    OpeningType:
      title: OpeningType
      description: A window, skylight or door that openings name, so that it is solved
        once.
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        kind:
          enum:
          - curtain_wall
          - door
          - skylight
          - window
          default: window
        rating:
          title: U-value from
          anyOf:
          - $ref: '#/components/schemas/DeclaredRating'
          - $ref: '#/components/schemas/FramedWindow'
          - $ref: '#/components/schemas/SashWindow'
          - $ref: '#/components/schemas/TabulatedDoor'
          discriminator:
            propertyName: method
            mapping:
              declared: '#/components/schemas/DeclaredRating'
              iso10077: '#/components/schemas/FramedWindow'
              sash_factor: '#/components/schemas/SashWindow'
              door_table: '#/components/schemas/TabulatedDoor'
        solar_factor:
          anyOf:
          - title: Solar factor (SHGC)
            description: 'Of the whole unit: the glass''s g × its share.'
            type:
            - number
            - string
            minimum: 0
            maximum: 1
          - type: 'null'
          default: null
        shading:
          title: Shading devices
          anyOf:
          - $ref: '#/components/schemas/Shading'
          - type: 'null'
          default: null
      required:
      - name
      - rating
      additionalProperties: false
    OptimaAtRate:
      title: OptimaAtRate
      type: object
      properties:
        discount_rate:
          type: number
        thicknesses:
          type: array
          items:
            x-unit: m
            type: number
      required:
      - discount_rate
      - thicknesses
    OverallU:
      title: OverallU
      description: 'U_o: the mean over the gross area, openings included, heated neighbours
        left out.'
      type: object
      properties:
        wall:
          anyOf:
          - x-unit: W/(m²·K)
            type: number
          - type: 'null'
        roof:
          anyOf:
          - x-unit: W/(m²·K)
            type: number
          - type: 'null'
        floor:
          anyOf:
          - x-unit: W/(m²·K)
            type: number
          - type: 'null'
      required:
      - wall
      - roof
      - floor
    PackageVariant:
      title: PackageVariant
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
      required: []
      additionalProperties: false
    PaginatedClimateRecordList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ClimateRecord'
    PaginatedListedCodeList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ListedCode'
    PaginatedMaterialRecordList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/MaterialRecord'
    PaginatedRunRecordList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/RunRecord'
    PaginatedStoredAssemblyList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredAssembly'
    PaginatedStoredProjectList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredProject'
    PaginatedTokenList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Token'
    ParallelPlanes:
      title: ParallelPlanes
      type: object
      properties:
        kind:
          enum:
          - parallel
        area:
          x-unit: m²
          type:
          - number
          - string
          minimum: 1.0e-06
          maximum: 10000000.0
          default: 1.0
      required:
      - kind
      additionalProperties: false
    Parapet:
      title: Parapet
      description: 'Parapet: the wall runs on above a flat roof.'
      type: object
      properties:
        kind:
          enum:
          - parapet
        roof:
          anyOf:
          - $ref: '#/components/schemas/Assembly'
          - type: string
            description: The id of a stored one.
        height:
          x-unit: m
          description: Above the roof.
          type:
          - number
          - string
          minimum: 0.05
          maximum: 3
          default: 0.6
        bearing:
          anyOf:
          - x-unit: m
            description: How far the structure runs into the wall. By default, through
              its loadbearing layer.
            type:
            - number
            - string
            minimum: 0
            maximum: 10
          - type: 'null'
          default: null
        wrap:
          anyOf:
          - $ref: '#/components/schemas/Insert'
          - type: 'null'
          default: null
        thermal_break:
          anyOf:
          - $ref: '#/components/schemas/Insert'
          - type: 'null'
          default: null
      required:
      - kind
      - roof
      additionalProperties: false
    PartLoss:
      title: PartLoss
      type: object
      properties:
        name:
          type: string
        before_kwh:
          x-unit: kWh
          type: number
        after_kwh:
          x-unit: kWh
          type: number
      required:
      - name
      - before_kwh
      - after_kwh
    PathCheck:
      title: PathCheck
      type: object
      properties:
        name:
          type: string
        fraction:
          type: number
        verdict:
          type: string
        water:
          x-unit: kg/m²
          type: number
      required:
      - name
      - fraction
      - verdict
      - water
    Peak:
      title: Peak
      type: object
      properties:
        flux:
          x-unit: W/m²
          type: number
        month:
          type: integer
        day:
          type: integer
        hour:
          type: integer
      required:
      - flux
      - month
      - day
      - hour
    PeriodZone:
      title: PeriodZone
      type: object
      properties:
        place:
          type: string
        start:
          x-unit: m
          type: number
        end:
          x-unit: m
          type: number
        layers:
          type: array
          items:
            type: integer
        condensate:
          x-unit: kg/m²
          type: number
      required:
      - place
      - start
      - end
      - layers
      - condensate
    PipeFitting:
      title: PipeFitting
      type: object
      properties:
        kind:
          enum:
          - cross
          - elbow
          - flange
          - long_elbow
          - tee
          default: flange
        count:
          type: integer
          minimum: 0
          maximum: 100000
          default: 1
        area:
          title: Own area
          description: 'Of one, bare: for a valve, say.'
          anyOf:
          - x-unit: m²
            type:
            - number
            - string
            exclusiveMinimum: 0
            maximum: 100
          - type: 'null'
          default: null
        extra_heavy:
          type: boolean
          default: false
        insulated:
          title: Insulated like the pipe
          type: boolean
          default: false
      required: []
      additionalProperties: false
    PipeInput:
      title: PipeInput
      type: object
      properties:
        temperature:
          description: Of the bare surface.
          anyOf:
          - x-unit: °C
            type:
            - number
            - string
            minimum: -270
            maximum: 2000
          - type: 'null'
          default: null
        steam_gauge_pressure:
          title: Steam pressure
          description: In place of a temperature. Saturated, and above the atmosphere's.
          anyOf:
          - x-unit: Pa
            type:
            - number
            - string
            minimum: -100000
            maximum: 21900000
          - type: 'null'
          default: null
        insulation:
          description: From the pipe outwards.
          type: array
          items:
            $ref: '#/components/schemas/PipeLayer'
          maxItems: 60
          default: []
        ambient:
          $ref: '#/components/schemas/Ambient'
        bare_emittance:
          description: To compare with no insulation. By default 0.8, or 0.45 for
            copper.
          anyOf:
          - type:
            - number
            - string
            minimum: 0.01
            maximum: 1
          - type: 'null'
          default: null
        nominal_size:
          anyOf:
          - enum:
            - Copper 1
            - Copper 1-1/2
            - Copper 1-1/4
            - Copper 1/2
            - Copper 1/4
            - Copper 10
            - Copper 12
            - Copper 2
            - Copper 2-1/2
            - Copper 3
            - Copper 3-1/2
            - Copper 3/4
            - Copper 3/8
            - Copper 4
            - Copper 5
            - Copper 5/8
            - Copper 6
            - Copper 8
            - DN 10
            - DN 100
            - DN 125
            - DN 15
            - DN 150
            - DN 20
            - DN 200
            - DN 25
            - DN 250
            - DN 300
            - DN 32
            - DN 350
            - DN 40
            - DN 400
            - DN 450
            - DN 50
            - DN 500
            - DN 600
            - DN 65
            - DN 750
            - DN 8
            - DN 80
            - DN 90
            - DN 900
            - NPS 1
            - NPS 1-1/2
            - NPS 1-1/4
            - NPS 1/2
            - NPS 1/4
            - NPS 10
            - NPS 11
            - NPS 12
            - NPS 14
            - NPS 16
            - NPS 18
            - NPS 2
            - NPS 2-1/2
            - NPS 20
            - NPS 24
            - NPS 3
            - NPS 3-1/2
            - NPS 3/4
            - NPS 3/8
            - NPS 30
            - NPS 36
            - NPS 4
            - NPS 4-1/2
            - NPS 5
            - NPS 6
            - NPS 7
            - NPS 8
            - NPS 9
          - type: 'null'
          default: null
        outer_diameter:
          description: Of the bare pipe.
          anyOf:
          - x-unit: m
            type:
            - number
            - string
            minimum: 0.0001
            maximum: 20
          - type: 'null'
          default: null
        orientation:
          enum:
          - horizontal
          - vertical
          default: horizontal
        burial:
          title: Buried
          anyOf:
          - $ref: '#/components/schemas/Burial'
          - type: 'null'
          default: null
        sizing:
          title: Find the thickness for
          anyOf:
          - anyOf:
            - $ref: '#/components/schemas/SafeToTouch'
            - $ref: '#/components/schemas/NoSweating'
            - $ref: '#/components/schemas/PipeLossLimit'
            - $ref: '#/components/schemas/FluxLimit'
            - $ref: '#/components/schemas/PipeLeastCost'
            discriminator:
              propertyName: goal
              mapping:
                touch: '#/components/schemas/SafeToTouch'
                dry: '#/components/schemas/NoSweating'
                heat_flow: '#/components/schemas/PipeLossLimit'
                heat_flux: '#/components/schemas/FluxLimit'
                cost: '#/components/schemas/PipeLeastCost'
          - type: 'null'
          default: null
      required:
      - ambient
      additionalProperties: false
    PipeLayer:
      title: PipeLayer
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        material:
          anyOf:
          - description: The id of a library material.
            type: string
            maxLength: 200
            pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          - type: 'null'
          default: null
        library:
          description: Filled in from `material`. Leave it out to take today's values.
          anyOf:
          - $ref: '#/components/schemas/LibraryValues'
          - type: 'null'
          default: null
        conductivity:
          anyOf:
          - x-unit: W/(m·K)
            type:
            - number
            - string
            minimum: 0.0001
            maximum: 2500
          - type: 'null'
          default: null
        conductivity_curve:
          title: Conductivity by temperature
          anyOf:
          - $ref: '#/components/schemas/Curve'
          - type: 'null'
          default: null
        density:
          anyOf:
          - x-unit: kg/m³
            type:
            - number
            - string
            minimum: 0.01
            maximum: 25000
          - type: 'null'
          default: null
        specific_heat:
          anyOf:
          - x-unit: J/(kg·K)
            type:
            - number
            - string
            minimum: 20
            maximum: 15000
          - type: 'null'
          default: null
        thickness:
          x-unit: m
          type:
          - number
          - string
          minimum: 0
          maximum: 10
        max_temperature:
          title: Service limit
          anyOf:
          - x-unit: °C
            type:
            - number
            - string
            minimum: -273
            maximum: 3000
          - type: 'null'
          default: null
        nominal:
          title: The thickness is a nominal inch size
          type: boolean
          default: false
      required:
      - thickness
      additionalProperties: false
    PipeLeastCost:
      title: PipeLeastCost
      type: object
      properties:
        goal:
          enum:
          - cost
        layer:
          title: Layer to size
          description: Counted from 0. By default, the best insulator.
          anyOf:
          - type: integer
            minimum: 0
            maximum: 60
          - type: 'null'
          default: null
        series:
          title: Usual sizes
          enum:
          - inch
          - metric
          default: metric
        sizes:
          title: Own sizes
          description: They replace the usual ones. A price list replaces both.
          type: array
          items:
            x-unit: m
            type:
            - number
            - string
            minimum: 0.001
            maximum: 2
          maxItems: 40
          default: []
        hours_per_year:
          x-unit: h
          title: In service a year
          type:
          - number
          - string
          minimum: 0
          maximum: 8784
          default: 8760.0
        service_life:
          description: It is bought again when it wears out. By default, the study
            period.
          anyOf:
          - x-unit: years
            type: integer
            minimum: 1
            maximum: 200
          - type: 'null'
          default: null
        terms:
          title: Energy and finance
          $ref: '#/components/schemas/CostTerms'
          default:
            currency: ''
            heating:
              kind: gas
              price: 0.11
              unit: kwh
              efficiency: null
              heating_value_kwh: null
              co2_kg_per_kwh: null
            cooling: null
            finance:
              years: 30
              discount_rate: 0.03
              escalation: 0.0
        price:
          title: Price of the layer
          anyOf:
          - $ref: '#/components/schemas/InstalledRate'
          - $ref: '#/components/schemas/PipePriceList'
          discriminator:
            propertyName: basis
            mapping:
              rate: '#/components/schemas/InstalledRate'
              list: '#/components/schemas/PipePriceList'
          default:
            basis: rate
            fixed: 45.0
            per_volume: 900.0
      required:
      - goal
      additionalProperties: false
    PipeLine:
      title: PipeLine
      type: object
      properties:
        temperature:
          description: Of the bare surface.
          anyOf:
          - x-unit: °C
            type:
            - number
            - string
            minimum: -270
            maximum: 2000
          - type: 'null'
          default: null
        steam_gauge_pressure:
          title: Steam pressure
          description: In place of a temperature. Saturated, and above the atmosphere's.
          anyOf:
          - x-unit: Pa
            type:
            - number
            - string
            minimum: -100000
            maximum: 21900000
          - type: 'null'
          default: null
        insulation:
          description: From the pipe outwards.
          type: array
          items:
            $ref: '#/components/schemas/PipeLayer'
          maxItems: 60
          default: []
        ambient:
          $ref: '#/components/schemas/Ambient'
        bare_emittance:
          description: To compare with no insulation. By default 0.8, or 0.45 for
            copper.
          anyOf:
          - type:
            - number
            - string
            minimum: 0.01
            maximum: 1
          - type: 'null'
          default: null
        nominal_size:
          anyOf:
          - enum:
            - Copper 1
            - Copper 1-1/2
            - Copper 1-1/4
            - Copper 1/2
            - Copper 1/4
            - Copper 10
            - Copper 12
            - Copper 2
            - Copper 2-1/2
            - Copper 3
            - Copper 3-1/2
            - Copper 3/4
            - Copper 3/8
            - Copper 4
            - Copper 5
            - Copper 5/8
            - Copper 6
            - Copper 8
            - DN 10
            - DN 100
            - DN 125
            - DN 15
            - DN 150
            - DN 20
            - DN 200
            - DN 25
            - DN 250
            - DN 300
            - DN 32
            - DN 350
            - DN 40
            - DN 400
            - DN 450
            - DN 50
            - DN 500
            - DN 600
            - DN 65
            - DN 750
            - DN 8
            - DN 80
            - DN 90
            - DN 900
            - NPS 1
            - NPS 1-1/2
            - NPS 1-1/4
            - NPS 1/2
            - NPS 1/4
            - NPS 10
            - NPS 11
            - NPS 12
            - NPS 14
            - NPS 16
            - NPS 18
            - NPS 2
            - NPS 2-1/2
            - NPS 20
            - NPS 24
            - NPS 3
            - NPS 3-1/2
            - NPS 3/4
            - NPS 3/8
            - NPS 30
            - NPS 36
            - NPS 4
            - NPS 4-1/2
            - NPS 5
            - NPS 6
            - NPS 7
            - NPS 8
            - NPS 9
          - type: 'null'
          default: null
        outer_diameter:
          description: Of the bare pipe.
          anyOf:
          - x-unit: m
            type:
            - number
            - string
            minimum: 0.0001
            maximum: 20
          - type: 'null'
          default: null
        orientation:
          enum:
          - horizontal
          - vertical
          default: horizontal
        burial:
          title: Buried
          anyOf:
          - $ref: '#/components/schemas/Burial'
          - type: 'null'
          default: null
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        length:
          x-unit: m
          description: Without its fittings.
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000.0
        hours_per_year:
          x-unit: h
          title: In service a year
          type:
          - number
          - string
          minimum: 0
          maximum: 8784
          default: 8760.0
        fittings:
          type: array
          items:
            $ref: '#/components/schemas/PipeFitting'
          maxItems: 20
          default: []
        cost:
          title: Cost of insulating it
          anyOf:
          - type:
            - number
            - string
            minimum: 0
            maximum: 1000000000000.0
          - type: 'null'
          default: null
      required:
      - ambient
      - length
      additionalProperties: false
    PipeLineResult:
      title: PipeLineResult
      type: object
      properties:
        name:
          type: string
        cold:
          type: boolean
        surface_temperature:
          x-unit: °C
          type: number
        bare:
          $ref: '#/components/schemas/YearOfHeat'
        insulated:
          $ref: '#/components/schemas/YearOfHeat'
      required:
      - name
      - cold
      - surface_temperature
      - bare
      - insulated
    PipeLossLimit:
      title: PipeLossLimit
      type: object
      properties:
        goal:
          enum:
          - heat_flow
        layer:
          title: Layer to size
          description: Counted from 0. By default, the best insulator.
          anyOf:
          - type: integer
            minimum: 0
            maximum: 60
          - type: 'null'
          default: null
        series:
          title: Usual sizes
          enum:
          - inch
          - metric
          default: metric
        sizes:
          title: Own sizes
          description: They replace the usual ones. A price list replaces both.
          type: array
          items:
            x-unit: m
            type:
            - number
            - string
            minimum: 0.001
            maximum: 2
          maxItems: 40
          default: []
        heat_flow:
          x-unit: W/m
          title: Most loss or gain
          type:
          - number
          - string
          exclusiveMinimum: 0
          maximum: 10000000.0
      required:
      - goal
      - heat_flow
      additionalProperties: false
    PipePrice:
      title: PipePrice
      type: object
      properties:
        thickness:
          x-unit: m
          type:
          - number
          - string
          minimum: 0.001
          maximum: 2
        price:
          x-unit: /m
          title: Installed price
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
      required:
      - thickness
      - price
      additionalProperties: false
    PipePriceList:
      title: PipePriceList
      type: object
      properties:
        basis:
          enum:
          - list
        sizes:
          type: array
          items:
            $ref: '#/components/schemas/PipePrice'
          maxItems: 40
          minItems: 1
          default:
          - thickness: 0.025
            price: 30.0
          - thickness: 0.05
            price: 50.0
          - thickness: 0.1
            price: 105.0
      required:
      - basis
      additionalProperties: false
    PipeResult:
      title: PipeResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        temperature:
          x-unit: °C
          type: number
        surface_temperature:
          x-unit: °C
          type: number
        heat_flux:
          x-unit: W/m²
          type: number
        saving:
          anyOf:
          - type: number
          - type: 'null'
        dew_point:
          anyOf:
          - x-unit: °C
            type: number
          - type: 'null'
        sizing:
          anyOf:
          - $ref: '#/components/schemas/SizeChoice'
          - type: 'null'
        heat_flow:
          x-unit: W/m
          type: number
        bare_heat_flow:
          x-unit: W/m
          type: number
        outer_diameter:
          x-unit: m
          type: number
        layers:
          type: array
          items:
            $ref: '#/components/schemas/LayerState'
        film_coefficient:
          anyOf:
          - x-unit: W/(m²·K)
            type: number
          - type: 'null'
        critical_radius:
          anyOf:
          - x-unit: m
            type: number
          - type: 'null'
        by_thickness:
          type: array
          items:
            $ref: '#/components/schemas/PipeSizeRow'
      required:
      - temperature
      - surface_temperature
      - heat_flux
      - saving
      - dew_point
      - sizing
      - heat_flow
      - bare_heat_flow
      - outer_diameter
      - layers
      - film_coefficient
      - critical_radius
      - by_thickness
    PipeScheduleInput:
      title: PipeScheduleInput
      type: object
      properties:
        currency:
          description: A symbol or a code. It labels the figures and converts nothing.
          type: string
          maxLength: 8
          pattern: ^[^\x00-\x1f]*$
          default: ''
        heating:
          $ref: '#/components/schemas/Fuel'
          default:
            kind: gas
            price: 0.11
            unit: kwh
            efficiency: null
            heating_value_kwh: null
            co2_kg_per_kwh: null
        cooling:
          description: Leave it out if nothing is cooled.
          anyOf:
          - $ref: '#/components/schemas/Fuel'
          - type: 'null'
          default: null
        finance:
          $ref: '#/components/schemas/Finance'
          default:
            years: 30
            discount_rate: 0.03
            escalation: 0.0
        lines:
          type: array
          items:
            $ref: '#/components/schemas/PipeLine'
          maxItems: 200
          minItems: 1
      required:
      - lines
      additionalProperties: false
    PipeScheduleResult:
      title: PipeScheduleResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        lines:
          type: array
          items:
            $ref: '#/components/schemas/PipeLineResult'
        bare:
          $ref: '#/components/schemas/YearOfHeat'
        insulated:
          $ref: '#/components/schemas/YearOfHeat'
        heat_saved_kwh:
          x-unit: kWh
          type: number
        annual_saving:
          type: number
        co2_saved:
          anyOf:
          - x-unit: kg
            type: number
          - type: 'null'
        simple_payback_years:
          anyOf:
          - x-unit: years
            type: number
          - type: 'null'
        npv:
          anyOf:
          - type: number
          - type: 'null'
      required:
      - lines
      - bare
      - insulated
      - heat_saved_kwh
      - annual_saving
      - co2_saved
      - simple_payback_years
      - npv
    PipeSizeRow:
      title: PipeSizeRow
      type: object
      properties:
        thickness:
          x-unit: m
          type: number
        real_thickness:
          x-unit: m
          type: number
        surface_temperature:
          x-unit: °C
          type: number
        heat_flux:
          x-unit: W/m²
          type: number
        saving:
          anyOf:
          - type: number
          - type: 'null'
        meets_goal:
          anyOf:
          - type: boolean
          - type: 'null'
        overheats:
          type: boolean
        heat_flow:
          x-unit: W/m
          type: number
        outlay:
          anyOf:
          - x-unit: /m
            type: number
          - type: 'null'
        yearly_cost:
          anyOf:
          - x-unit: /m
            type: number
          - type: 'null'
        life_cycle_cost:
          anyOf:
          - x-unit: /m
            type: number
          - type: 'null'
      required:
      - thickness
      - real_thickness
      - surface_temperature
      - heat_flux
      - saving
      - meets_goal
      - overheats
      - heat_flow
      - outlay
      - yearly_cost
      - life_cycle_cost
    PipeTester:
      title: PipeTester
      type: object
      properties:
        apparatus:
          enum:
          - pipe
        power:
          x-unit: W
          type:
          - number
          - string
          minimum: 0.0001
          maximum: 1000000.0
        length:
          x-unit: m
          title: Metered length
          type:
          - number
          - string
          minimum: 0.01
          maximum: 100
        inner_diameter:
          x-unit: m
          description: Of the insulation.
          type:
          - number
          - string
          minimum: 1.0e-05
          maximum: 10
        outer_diameter:
          x-unit: m
          type:
          - number
          - string
          minimum: 1.0e-05
          maximum: 10
        hot:
          x-unit: °C
          title: Pipe
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
        cold:
          x-unit: °C
          title: Outer surface
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
      required:
      - apparatus
      - power
      - length
      - inner_diameter
      - outer_diameter
      - hot
      - cold
      additionalProperties: false
    Plan:
      title: Plan
      description: 'Measures on the same part are alternatives: a package, or a variant,
        takes at most one of them.'
      type: object
      properties:
        currency:
          description: A symbol or a code. It labels the figures and converts nothing.
          type: string
          maxLength: 8
          pattern: ^[^\x00-\x1f]*$
          default: ''
        heating:
          $ref: '#/components/schemas/Fuel'
          default:
            kind: gas
            price: 0.11
            unit: kwh
            efficiency: null
            heating_value_kwh: null
            co2_kg_per_kwh: null
        cooling:
          description: Leave it out if nothing is cooled.
          anyOf:
          - $ref: '#/components/schemas/Fuel'
          - type: 'null'
          default: null
        finance:
          $ref: '#/components/schemas/Finance'
          default:
            years: 30
            discount_rate: 0.03
            escalation: 0.0
        measures:
          type: array
          items:
            anyOf:
            - $ref: '#/components/schemas/Insulate'
            - $ref: '#/components/schemas/Resize'
            - $ref: '#/components/schemas/Rebuild'
            - $ref: '#/components/schemas/Reglaze'
            - $ref: '#/components/schemas/Tighten'
            discriminator:
              propertyName: kind
              mapping:
                insulate: '#/components/schemas/Insulate'
                resize: '#/components/schemas/Resize'
                rebuild: '#/components/schemas/Rebuild'
                reglaze: '#/components/schemas/Reglaze'
                tighten: '#/components/schemas/Tighten'
          maxItems: 100
          default: []
        constraints:
          $ref: '#/components/schemas/Constraints'
          default:
            budget: null
            wall_thickness: null
            meets_code: false
            stays_dry: null
            indoor:
              model: null
              temperature: null
              humidity_class: null
              relative_humidity: null
              occupancy: normal
        energy_method:
          title: Heating by
          enum:
          - degree_days
          - monthly
          default: monthly
        cooling_temperature:
          x-unit: °C
          title: Cooled to
          type:
          - number
          - string
          minimum: 10
          maximum: 40
          default: 26.0
        plant_price:
          x-unit: /W
          title: Credit for a smaller plant
          description: Per unit of design load saved, if the plant is being bought
            anyway.
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
          default: 0.0
        yearly_charge:
          description: Interest, wear and repairs, as a share of the outlay. By default,
            what repays it.
          anyOf:
          - type:
            - number
            - string
            minimum: 0
            maximum: 1
          - type: 'null'
          default: null
      required: []
      additionalProperties: false
    PlanInput:
      title: PlanInput
      type: object
      properties:
        building:
          $ref: '#/components/schemas/Building'
        assemblies:
          type: array
          items:
            $ref: '#/components/schemas/NamedAssembly'
          maxItems: 2000
          default: []
        climate:
          anyOf:
          - $ref: '#/components/schemas/Climate'
          - type: string
            description: The id of a stored one.
        code:
          description: Without one, nothing is checked.
          anyOf:
          - anyOf:
            - $ref: '#/components/schemas/EnergyCode'
            - type: string
              description: The id of a stored one.
          - type: 'null'
          default: null
        plan:
          $ref: '#/components/schemas/Plan'
      required:
      - building
      - climate
      - plan
      additionalProperties: false
    PointBridge:
      title: PointBridge
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        count:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
        chi:
          x-unit: W/K
          title: χ
          type:
          - number
          - string
          minimum: -10
          maximum: 100
      required:
      - chi
      additionalProperties: false
    PreviewAssembly:
      title: PreviewAssembly
      type: object
      properties:
        name:
          type: string
        kind:
          enum:
          - ceiling
          - floor
          - roof
          - wall
        exposure:
          enum:
          - ground
          - indoor
          - outdoor
          - unheated
        layers:
          type: array
          items:
            $ref: '#/components/schemas/Layer'
        reverse:
          type: boolean
          default: false
        selected:
          type: boolean
          default: true
        needed:
          type: boolean
          default: false
        stated_u:
          anyOf:
          - x-unit: W/(m²·K)
            type: number
          - type: 'null'
          default: null
        u_value:
          anyOf:
          - x-unit: W/(m²·K)
            type: number
          - type: 'null'
          default: null
        resistance:
          anyOf:
          - x-unit: m²·K/W
            type: number
          - type: 'null'
          default: null
        problem:
          type: string
          default: ''
        uses:
          type: integer
          default: 0
        area:
          x-unit: m²
          type: number
          default: 0.0
        opening_area:
          x-unit: m²
          type: number
          default: 0.0
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
      required:
      - name
      - kind
      - exposure
      - layers
    PreviewElement:
      title: PreviewElement
      type: object
      properties:
        name:
          type: string
        kind:
          enum:
          - ceiling
          - floor
          - roof
          - wall
        beyond:
          type: string
        azimuth:
          x-unit: °
          type: number
        slope:
          x-unit: °
          type: number
        area:
          x-unit: m²
          type: number
        opening_area:
          x-unit: m²
          type: number
      required:
      - name
      - kind
      - beyond
      - azimuth
      - slope
      - area
      - opening_area
    PreviewMatch:
      title: PreviewMatch
      type: object
      properties:
        name:
          type: string
        reason:
          type: string
        use:
          anyOf:
          - enum:
            - air
            - file
            - material
            - 'off'
          - type: 'null'
        material:
          anyOf:
          - type: string
          - type: 'null'
        material_name:
          type: string
        origin:
          anyOf:
          - enum:
            - chosen
            - remembered
            - suggested
          - type: 'null'
        has_values:
          type: boolean
      required:
      - name
      - reason
      - use
      - material
      - material_name
      - origin
      - has_values
    PreviewProject:
      title: PreviewProject
      type: object
      properties:
        name:
          type: string
        selected:
          type: boolean
          default: true
        climate:
          anyOf:
          - type: string
          - type: 'null'
        climate_name:
          type: string
        problem:
          type: string
          default: ''
        floor_area:
          anyOf:
          - x-unit: m²
            type: number
          - type: 'null'
          default: null
        volume:
          anyOf:
          - x-unit: m³
            type: number
          - type: 'null'
          default: null
        elements:
          type: array
          items:
            $ref: '#/components/schemas/PreviewElement'
          default: []
        spaces:
          type: array
          items:
            $ref: '#/components/schemas/PreviewSpace'
          default: []
        variants:
          type: array
          items:
            type: string
          default: []
        calculations:
          type: array
          items:
            type: string
          default: []
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
      required:
      - name
      - climate
      - climate_name
    PreviewSpace:
      title: PreviewSpace
      type: object
      properties:
        name:
          type: string
        heated:
          type: boolean
      required:
      - name
      - heated
    PriceByThickness:
      title: PriceByThickness
      type: object
      properties:
        basis:
          enum:
          - rate
        fixed:
          x-unit: /m²
          title: Fixed cost
          description: Labour and fixings, whatever the thickness.
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
          default: 12.0
        per_thickness:
          x-unit: /m³
          title: Cost per thickness
          description: Installed.
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
          default: 140.0
      required:
      - basis
      additionalProperties: false
    PriceList:
      title: PriceList
      type: object
      properties:
        basis:
          enum:
          - list
        sizes:
          type: array
          items:
            $ref: '#/components/schemas/ProductSize'
          maxItems: 40
          minItems: 1
          default:
          - thickness: 0.1
            price: 26.0
          - thickness: 0.15
            price: 33.0
          - thickness: 0.2
            price: 44.0
      required:
      - basis
      additionalProperties: false
    Problem:
      title: Problem
      description: What is wrong with one field. `field` is a dotted path, empty for
        the input as a whole.
      type: object
      properties:
        field:
          type: string
        code:
          type: string
        message:
          type: string
      required:
      - field
      - code
      - message
    ProductSize:
      title: ProductSize
      type: object
      properties:
        thickness:
          x-unit: m
          type:
          - number
          - string
          minimum: 0.001
          maximum: 2
        price:
          x-unit: /m²
          title: Installed price
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
      required:
      - thickness
      - price
      additionalProperties: false
    ProjectDetails:
      title: ProjectDetails
      description: What a report says about the job.
      type: object
      properties:
        client:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        address:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        prepared_by:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        job_number:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        notes:
          type: string
          maxLength: 4000
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
      required: []
      additionalProperties: false
    ProjectMember:
      title: ProjectMember
      type: object
      properties:
        username:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        role:
          description: Null takes the account off the project.
          anyOf:
          - enum:
            - edit
            - view
          - type: 'null'
      required:
      - username
      - role
      additionalProperties: false
    ProjectMemberPage:
      title: ProjectMemberPage
      type: object
      properties:
        count:
          type: integer
        next:
          anyOf:
          - type: string
          - type: 'null'
        previous:
          anyOf:
          - type: string
          - type: 'null'
        results:
          type: array
          items:
            $ref: '#/components/schemas/ProjectMember'
      required:
      - count
      - next
      - previous
      - results
    ProjectPlan:
      title: ProjectPlan
      type: object
      properties:
        currency:
          description: A symbol or a code. It labels the figures and converts nothing.
          type: string
          maxLength: 8
          pattern: ^[^\x00-\x1f]*$
          default: ''
        heating:
          $ref: '#/components/schemas/Fuel'
          default:
            kind: gas
            price: 0.11
            unit: kwh
            efficiency: null
            heating_value_kwh: null
            co2_kg_per_kwh: null
        cooling:
          description: Leave it out if nothing is cooled.
          anyOf:
          - $ref: '#/components/schemas/Fuel'
          - type: 'null'
          default: null
        finance:
          $ref: '#/components/schemas/Finance'
          default:
            years: 30
            discount_rate: 0.03
            escalation: 0.0
        measures:
          type: array
          items:
            anyOf:
            - $ref: '#/components/schemas/Insulate'
            - $ref: '#/components/schemas/Resize'
            - $ref: '#/components/schemas/Rebuild'
            - $ref: '#/components/schemas/Reglaze'
            - $ref: '#/components/schemas/Tighten'
            discriminator:
              propertyName: kind
              mapping:
                insulate: '#/components/schemas/Insulate'
                resize: '#/components/schemas/Resize'
                rebuild: '#/components/schemas/Rebuild'
                reglaze: '#/components/schemas/Reglaze'
                tighten: '#/components/schemas/Tighten'
          maxItems: 100
          default: []
        constraints:
          $ref: '#/components/schemas/Constraints'
          default:
            budget: null
            wall_thickness: null
            meets_code: false
            stays_dry: null
            indoor:
              model: null
              temperature: null
              humidity_class: null
              relative_humidity: null
              occupancy: normal
        energy_method:
          title: Heating by
          enum:
          - degree_days
          - monthly
          default: monthly
        cooling_temperature:
          x-unit: °C
          title: Cooled to
          type:
          - number
          - string
          minimum: 10
          maximum: 40
          default: 26.0
        plant_price:
          x-unit: /W
          title: Credit for a smaller plant
          description: Per unit of design load saved, if the plant is being bought
            anyway.
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
          default: 0.0
        yearly_charge:
          description: Interest, wear and repairs, as a share of the outlay. By default,
            what repays it.
          anyOf:
          - type:
            - number
            - string
            minimum: 0
            maximum: 1
          - type: 'null'
          default: null
        revision:
          anyOf:
          - description: 'On a PUT, the revision you edited: 409 if it is stale.'
            type: integer
            minimum: 0
          - type: 'null'
          default: null
      required: []
      additionalProperties: false
    RadiatingSurface:
      title: RadiatingSurface
      type: object
      properties:
        temperature:
          x-unit: °C
          type:
          - number
          - string
          minimum: -270
          maximum: 2000
        emittance:
          type:
          - number
          - string
          minimum: 0.01
          maximum: 1
          default: 0.9
      required:
      - temperature
      additionalProperties: false
    RadiationInput:
      title: RadiationInput
      type: object
      properties:
        geometry:
          anyOf:
          - $ref: '#/components/schemas/EnclosedBody'
          - $ref: '#/components/schemas/ParallelPlanes'
          - $ref: '#/components/schemas/FacingSquares'
          discriminator:
            propertyName: kind
            mapping:
              enclosed: '#/components/schemas/EnclosedBody'
              parallel: '#/components/schemas/ParallelPlanes'
              squares: '#/components/schemas/FacingSquares'
        first:
          title: First surface, or the body
          $ref: '#/components/schemas/RadiatingSurface'
        second:
          title: Second surface, or the enclosure
          $ref: '#/components/schemas/RadiatingSurface'
      required:
      - geometry
      - first
      - second
      additionalProperties: false
    RadiationResult:
      title: RadiationResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        heat_flow:
          x-unit: W
          type: number
        effective_emittance:
          type: number
        effective_area:
          x-unit: m²
          type: number
      required:
      - heat_flow
      - effective_emittance
      - effective_area
    Rebuild:
      title: Rebuild
      description: Use another assembly, or a declared U-value.
      type: object
      properties:
        kind:
          enum:
          - rebuild
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        chosen:
          title: In the package
          type: boolean
          default: false
        cost:
          title: Lump sum
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
          default: 0.0
        credit:
          title: Credit
          description: For material and labour that it replaces, or a grant.
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
          default: 0.0
        service_life:
          description: It is bought again when it wears out. By default, the study
            period.
          anyOf:
          - x-unit: years
            type: integer
            minimum: 1
            maximum: 200
          - type: 'null'
          default: null
        example:
          description: Its prices are only examples.
          type: boolean
          default: false
        part:
          title: Applies to
          description: An assembly's id or name, an element's name, or wall, roof,
            ceiling or floor.
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        assembly:
          title: New assembly
          anyOf:
          - anyOf:
            - $ref: '#/components/schemas/Assembly'
            - type: string
              description: The id of a stored one.
          - type: 'null'
          default: null
        u_value:
          title: Or new U-value
          anyOf:
          - x-unit: W/(m²·K)
            title: U-value
            type:
            - number
            - string
            minimum: 0.01
            maximum: 50
          - type: 'null'
          default: null
        price:
          x-unit: /m²
          title: Cost per area
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
          default: 0.0
      required:
      - kind
      - part
      additionalProperties: false
    Rectangle:
      title: Rectangle
      description: Placed by its lower left corner, with y upwards.
      type: object
      properties:
        x:
          x-unit: m
          type:
          - number
          - string
          minimum: -100
          maximum: 100
        y:
          x-unit: m
          type:
          - number
          - string
          minimum: -100
          maximum: 100
        width:
          x-unit: m
          type:
          - number
          - string
          minimum: 1.0e-05
          maximum: 100
        height:
          x-unit: m
          type:
          - number
          - string
          minimum: 1.0e-05
          maximum: 100
        conductivity:
          x-unit: W/(m·K)
          type:
          - number
          - string
          minimum: 0.0001
          maximum: 2500
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
      required:
      - x
      - y
      - width
      - height
      - conductivity
      additionalProperties: false
    ReferenceBar:
      title: ReferenceBar
      description: A bar of known conductivity and of the specimen's cross-section,
        with two thermocouples.
      type: object
      properties:
        conductivity:
          x-unit: W/(m·K)
          type:
          - number
          - string
          minimum: 0.0001
          maximum: 2500
        near:
          x-unit: °C
          title: Temperature near the specimen
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
        far:
          x-unit: °C
          title: Temperature far from it
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
        spacing:
          x-unit: m
          title: Between the two
          type:
          - number
          - string
          minimum: 1.0e-05
          maximum: 10
        reach:
          x-unit: m
          title: From the far one to the specimen
          type:
          - number
          - string
          minimum: 1.0e-05
          maximum: 10
      required:
      - conductivity
      - near
      - far
      - spacing
      - reach
      additionalProperties: false
    ReferenceSlab:
      title: ReferenceSlab
      description: A slab of known conductivity, in series with the specimen.
      type: object
      properties:
        conductivity:
          x-unit: W/(m·K)
          type:
          - number
          - string
          minimum: 0.0001
          maximum: 2500
        thickness:
          x-unit: m
          type:
          - number
          - string
          minimum: 1.0e-05
          maximum: 10
        temperature_drop:
          x-unit: K
          type:
          - number
          - string
          minimum: 0.01
          maximum: 3000
      required:
      - conductivity
      - thickness
      - temperature_drop
      additionalProperties: false
    Reglaze:
      title: Reglaze
      description: Replace every window or door of one type.
      type: object
      properties:
        kind:
          enum:
          - reglaze
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        chosen:
          title: In the package
          type: boolean
          default: false
        cost:
          title: Lump sum
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
          default: 0.0
        credit:
          title: Credit
          description: For material and labour that it replaces, or a grant.
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
          default: 0.0
        service_life:
          description: It is bought again when it wears out. By default, the study
            period.
          anyOf:
          - x-unit: years
            type: integer
            minimum: 1
            maximum: 200
          - type: 'null'
          default: null
        example:
          description: Its prices are only examples.
          type: boolean
          default: false
        part:
          title: Applies to
          description: The name of an opening type.
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        rating:
          title: U-value from
          anyOf:
          - $ref: '#/components/schemas/DeclaredRating'
          - $ref: '#/components/schemas/FramedWindow'
          - $ref: '#/components/schemas/SashWindow'
          - $ref: '#/components/schemas/TabulatedDoor'
          discriminator:
            propertyName: method
            mapping:
              declared: '#/components/schemas/DeclaredRating'
              iso10077: '#/components/schemas/FramedWindow'
              sash_factor: '#/components/schemas/SashWindow'
              door_table: '#/components/schemas/TabulatedDoor'
        solar_factor:
          title: Solar factor (SHGC)
          description: By default, unchanged.
          anyOf:
          - type:
            - number
            - string
            minimum: 0
            maximum: 1
          - type: 'null'
          default: null
        price:
          x-unit: /m²
          title: Cost per area
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
          default: 0.0
      required:
      - kind
      - part
      - rating
      additionalProperties: false
    Remedy:
      title: Remedy
      type: object
      properties:
        kind:
          enum:
          - move_membrane
          - outside_insulation
          - vapour_control
        action:
          type: string
        outcome:
          type: string
        assembly:
          anyOf:
          - $ref: '#/components/schemas/Assembly'
          - type: string
            description: The id of a stored one.
      required:
      - kind
      - action
      - outcome
      - assembly
    ReportedConductivity:
      title: ReportedConductivity
      description: A result from a test report, to fit a curve through.
      type: object
      properties:
        apparatus:
          enum:
          - reported
        conductivity:
          x-unit: W/(m·K)
          type:
          - number
          - string
          minimum: 0.0001
          maximum: 2500
        hot:
          x-unit: °C
          title: Hot face
          description: Or the one temperature at which it holds.
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
        cold:
          anyOf:
          - x-unit: °C
            title: Cold face
            type:
            - number
            - string
            minimum: -273
            maximum: 3000
          - type: 'null'
          default: null
      required:
      - apparatus
      - conductivity
      - hot
      additionalProperties: false
    Resize:
      title: Resize
      description: Change the thickness of a layer, and of the framing in it.
      type: object
      properties:
        kind:
          enum:
          - resize
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        chosen:
          title: In the package
          type: boolean
          default: false
        cost:
          title: Lump sum
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
          default: 0.0
        credit:
          title: Credit
          description: For material and labour that it replaces, or a grant.
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
          default: 0.0
        service_life:
          description: It is bought again when it wears out. By default, the study
            period.
          anyOf:
          - x-unit: years
            type: integer
            minimum: 1
            maximum: 200
          - type: 'null'
          default: null
        example:
          description: Its prices are only examples.
          type: boolean
          default: false
        part:
          title: Applies to
          description: An assembly's id or name, an element's name, or wall, roof,
            ceiling or floor.
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        layer:
          description: Counted from 0. By default, the one that resists most.
          anyOf:
          - type: integer
            minimum: 0
            maximum: 60
          - type: 'null'
          default: null
        thickness:
          x-unit: m
          title: New thickness
          type:
          - number
          - string
          minimum: 0.001
          maximum: 2
        also_try:
          title: The search also tries
          type: array
          items:
            x-unit: m
            title: Thickness
            type:
            - number
            - string
            minimum: 0.001
            maximum: 2
          maxItems: 40
          default: []
        price:
          x-unit: /m²
          title: Cost per area
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
          default: 0.0
        per_thickness:
          x-unit: /m³
          title: Cost per added thickness
          description: A thinner layer saves as much.
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
          default: 0.0
      required:
      - kind
      - part
      - thickness
      additionalProperties: false
    ResponseFactorsInput:
      title: ResponseFactorsInput
      type: object
      properties:
        assembly:
          anyOf:
          - $ref: '#/components/schemas/Assembly'
          - type: string
            description: The id of a stored one.
        standard:
          enum:
          - ashrae
          - bre108
          - iso6946
          default: iso6946
        conditions:
          description: If given, air spaces and conductivity curves follow them.
          anyOf:
          - $ref: '#/components/schemas/Conditions'
          - type: 'null'
          default: null
        method:
          description: By default, the headline method.
          anyOf:
          - enum:
            - aisi_s250
            - combined
            - effective_r
            - isothermal_planes
            - numeric_2d
            - parallel_path
            - zone
          - type: 'null'
          default: null
        time_step:
          x-unit: s
          title: Time step
          description: From “1 min” to “1 day”.
          type:
          - number
          - string
          minimum: 60
          maximum: 86400
          default: 3600.0
        count:
          title: Number of factors
          type: integer
          minimum: 1
          maximum: 10000
          default: 48
        curvature:
          title: Curved into a shell
          anyOf:
          - $ref: '#/components/schemas/Curvature'
          - type: 'null'
          default: null
      required:
      - assembly
      additionalProperties: false
    ResponseFactorsResult:
      title: ResponseFactorsResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        u_value:
          x-unit: W/(m²·K)
          type: number
        outer_diameter:
          anyOf:
          - x-unit: m
            type: number
          - type: 'null'
        time_step:
          x-unit: s
          type: number
        x:
          type: array
          items:
            x-unit: W/(m²·K)
            type: number
        y:
          type: array
          items:
            x-unit: W/(m²·K)
            type: number
        z:
          type: array
          items:
            x-unit: W/(m²·K)
            type: number
        common_ratio:
          type: number
        tail:
          $ref: '#/components/schemas/FactorTails'
        transfer_coefficients:
          anyOf:
          - $ref: '#/components/schemas/TransferCoefficients'
          - type: 'null'
        conduction_time_series:
          type: array
          items:
            type: number
      required:
      - u_value
      - outer_diameter
      - time_step
      - x
      - y
      - z
      - common_ratio
      - tail
      - transfer_coefficients
      - conduction_time_series
    RunRecord:
      title: RunRecord
      type: object
      properties:
        id:
          type: string
        kind:
          type: string
        name:
          type: string
        state:
          enum:
          - cancelled
          - done
          - failed
          - queued
          - running
        progress:
          description: From 0 to 1.
          type: number
        error:
          description: Why it failed.
          anyOf:
          - type: string
          - type: 'null'
        created:
          type: string
        finished:
          anyOf:
          - type: string
          - type: 'null'
        result:
          description: That of its kind, once done. Lists leave it out.
          anyOf:
          - type: object
          - type: 'null'
      required:
      - id
      - kind
      - name
      - state
      - progress
      - error
      - created
      - finished
      - result
    RunRequest:
      oneOf:
      - $ref: '#/components/schemas/BuildingYearRequest'
      - $ref: '#/components/schemas/HourlyRequest'
      - $ref: '#/components/schemas/SearchRequest'
      discriminator:
        propertyName: kind
        mapping:
          building_year: '#/components/schemas/BuildingYearRequest'
          hourly: '#/components/schemas/HourlyRequest'
          search: '#/components/schemas/SearchRequest'
    SafeToTouch:
      title: SafeToTouch
      type: object
      properties:
        goal:
          enum:
          - touch
        layer:
          title: Layer to size
          description: Counted from 0. By default, the best insulator.
          anyOf:
          - type: integer
            minimum: 0
            maximum: 60
          - type: 'null'
          default: null
        series:
          title: Usual sizes
          enum:
          - inch
          - metric
          default: metric
        sizes:
          title: Own sizes
          description: They replace the usual ones. A price list replaces both.
          type: array
          items:
            x-unit: m
            type:
            - number
            - string
            minimum: 0.001
            maximum: 2
          maxItems: 40
          default: []
        surface_temperature:
          x-unit: °C
          title: Hottest surface
          description: 60 °C (140 °F) is usual in industry, for a brief touch. Go
            lower where the public can reach it.
          type:
          - number
          - string
          minimum: -270
          maximum: 2000
          default: 60.0
      required:
      - goal
      additionalProperties: false
    SashWindow:
      title: SashWindow
      description: Glass times an ASHRAE sash factor.
      type: object
      properties:
        method:
          enum:
          - sash_factor
        glass:
          anyOf:
          - $ref: '#/components/schemas/DeclaredGlass'
          - $ref: '#/components/schemas/Glazing'
          discriminator:
            propertyName: method
            mapping:
              declared: '#/components/schemas/DeclaredGlass'
              en673: '#/components/schemas/Glazing'
        sash:
          enum:
          - all_glass
          - metal_80
          - patio_metal
          - patio_wood
          - wood_60
          - wood_80
        panes:
          enum:
          - multiple
          - single
          - storm
          default: multiple
      required:
      - method
      - glass
      - sash
      additionalProperties: false
    SearchRequest:
      title: SearchRequest
      description: Every combination of a plan's measures on a project, for the front
        of first cost against energy.
      type: object
      properties:
        kind:
          enum:
          - search
        project:
          description: The id of a project.
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        plan:
          description: By default, the project's own.
          anyOf:
          - $ref: '#/components/schemas/Plan'
          - type: 'null'
          default: null
      required:
      - kind
      - project
      additionalProperties: false
    SearchVariant:
      title: SearchVariant
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        variant:
          description: The number of a point in the result.
          type: integer
          minimum: 0
      required:
      - variant
      additionalProperties: false
    SectionInput:
      title: SectionInput
      type: object
      properties:
        rectangles:
          description: Together they fill a rectangle. Later ones cover earlier ones.
          type: array
          items:
            $ref: '#/components/schemas/Rectangle'
          maxItems: 1000
          minItems: 1
        boundaries:
          description: No heat crosses the other sides.
          type: array
          items:
            $ref: '#/components/schemas/Boundary'
          maxItems: 4
          minItems: 1
        probes:
          description: Points whose temperature is wanted.
          type: array
          items:
            type: array
            minItems: 2
            maxItems: 2
            prefixItems:
            - x-unit: m
              title: x
              type:
              - number
              - string
              minimum: -100
              maximum: 100
            - x-unit: m
              title: y
              type:
              - number
              - string
              minimum: -100
              maximum: 100
            items: false
          maxItems: 1000
          default: []
        tolerance:
          description: On the heat flow.
          type:
          - number
          - string
          minimum: 0.0001
          maximum: 0.05
          default: 0.002
      required:
      - rectangles
      - boundaries
      additionalProperties: false
    SectionPart:
      title: SectionPart
      type: object
      properties:
        name:
          type: string
        x:
          x-unit: m
          type: number
        y:
          x-unit: m
          type: number
        width:
          x-unit: m
          type: number
        height:
          x-unit: m
          type: number
        conductivity:
          x-unit: W/(m·K)
          type: number
      required:
      - name
      - x
      - y
      - width
      - height
      - conductivity
    SectionResult:
      title: SectionResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        heat_flow:
          anyOf:
          - x-unit: W/m
            type: number
          - type: 'null'
        probe_temperatures:
          type: array
          items:
            x-unit: °C
            type: number
        probe_change:
          x-unit: K
          type: number
        mesh:
          $ref: '#/components/schemas/MeshQuality'
        field:
          $ref: '#/components/schemas/TemperatureField'
      required:
      - heat_flow
      - probe_temperatures
      - probe_change
      - mesh
      - field
    Setback:
      title: Setback
      description: Another inside temperature for part of each day, in local standard
        time.
      type: object
      properties:
        temperature:
          x-unit: °C
          type:
          - number
          - string
          minimum: -70
          maximum: 80
          default: 16.0
        start:
          title: From hour
          type: integer
          minimum: 0
          maximum: 24
          default: 22
        end:
          title: Until hour
          type: integer
          minimum: 0
          maximum: 24
          default: 6
      required: []
      additionalProperties: false
    Shading:
      title: Shading
      description: Devices that add resistance. They count in yearly energy, but not
        in the design load or a code check.
      type: object
      properties:
        drapes:
          title: Tight drapes, blinds or roller shades
          type: boolean
          default: false
        screen:
          title: Louvred sun screen outside
          type: boolean
          default: false
        closed:
          title: Share of the time in place
          type:
          - number
          - string
          minimum: 0
          maximum: 1
          default: 0.5
      required: []
      additionalProperties: false
    Site:
      title: Site
      type: object
      properties:
        climate:
          description: The id of a climate.
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        design_temperature:
          description: By default, the climate's.
          anyOf:
          - x-unit: °C
            type:
            - number
            - string
            minimum: -70
            maximum: 80
          - type: 'null'
          default: null
        degree_days:
          anyOf:
          - x-unit: K·d
            title: Degree-days
            description: By default, the climate's.
            type:
            - number
            - string
            minimum: 0
            maximum: 35000
          - type: 'null'
          default: null
        elevation:
          anyOf:
          - x-unit: m
            description: By default, the climate's.
            type:
            - number
            - string
            minimum: -500
            maximum: 6000
          - type: 'null'
          default: null
        sunlit:
          title: Sun that reaches the glass
          description: After reveals, trees and neighbours. 75 % is typical.
          type:
          - number
          - string
          minimum: 0
          maximum: 1
          default: 0.75
        soil:
          $ref: '#/components/schemas/Soil'
          default:
            name: ''
            material: null
            library: null
            conductivity: null
            conductivity_curve: null
            density: null
            specific_heat: null
      required: []
      additionalProperties: false
    SizeChoice:
      title: SizeChoice
      type: object
      properties:
        layer:
          type: integer
        summary:
          type: string
        thickness:
          anyOf:
          - x-unit: m
            type: number
          - type: 'null'
          default: null
        exact_thickness:
          anyOf:
          - x-unit: m
            type: number
          - type: 'null'
          default: null
        met_as_given:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
      required:
      - layer
      - summary
    Skipped:
      title: Skipped
      description: A part of the file that is not imported, and why.
      type: object
      properties:
        kind:
          type: string
        name:
          type: string
        reason:
          type: string
      required:
      - kind
      - name
      - reason
    Slab:
      title: Slab
      description: A slab on the ground.
      type: object
      properties:
        type:
          enum:
          - slab
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        perimeter:
          x-unit: m
          title: Exposed perimeter
          description: The edge towards outdoors or an unheated space.
          type:
          - number
          - string
          minimum: 0.1
          maximum: 100000.0
        shared_perimeter:
          x-unit: m
          description: The edge against heated neighbours.
          type:
          - number
          - string
          minimum: 0
          maximum: 100000.0
          default: 0.0
        wall_thickness:
          x-unit: m
          type:
          - number
          - string
          minimum: 0
          maximum: 3
          default: 0.3
        edge_insulation:
          description: Of two, only the better counts.
          type: array
          items:
            $ref: '#/components/schemas/EdgeInsulation'
          maxItems: 2
          default: []
      required:
      - type
      - perimeter
      additionalProperties: false
    Soil:
      title: Soil
      description: The ground. With nothing given it is ISO 13370's sand or gravel;
        clay has 1.5 W/(m·K), rock 3.5.
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        material:
          anyOf:
          - description: The id of a library material.
            type: string
            maxLength: 200
            pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          - type: 'null'
          default: null
        library:
          description: Filled in from `material`. Leave it out to take today's values.
          anyOf:
          - $ref: '#/components/schemas/LibraryValues'
          - type: 'null'
          default: null
        conductivity:
          anyOf:
          - x-unit: W/(m·K)
            type:
            - number
            - string
            minimum: 0.0001
            maximum: 2500
          - type: 'null'
          default: null
        conductivity_curve:
          title: Conductivity by temperature
          anyOf:
          - $ref: '#/components/schemas/Curve'
          - type: 'null'
          default: null
        density:
          anyOf:
          - x-unit: kg/m³
            type:
            - number
            - string
            minimum: 0.01
            maximum: 25000
          - type: 'null'
          default: null
        specific_heat:
          anyOf:
          - x-unit: J/(kg·K)
            type:
            - number
            - string
            minimum: 20
            maximum: 15000
          - type: 'null'
          default: null
      required: []
      additionalProperties: false
    SpaceState:
      title: SpaceState
      type: object
      properties:
        name:
          type: string
        reduction_factor:
          type: number
        design_temperature:
          x-unit: °C
          type: number
      required:
      - name
      - reduction_factor
      - design_temperature
    SpaceSurface:
      title: SpaceSurface
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        area:
          x-unit: m²
          type:
          - number
          - string
          minimum: 0.0001
          maximum: 1000000.0
        u_value:
          x-unit: W/(m²·K)
          title: U-value
          type:
          - number
          - string
          minimum: 0.01
          maximum: 50
      required:
      - area
      - u_value
      additionalProperties: false
    SphereShape:
      title: SphereShape
      type: object
      properties:
        kind:
          enum:
          - sphere
        diameter:
          x-unit: m
          type:
          - number
          - string
          minimum: 0.001
          maximum: 200
      required:
      - kind
      - diameter
      additionalProperties: false
    Step:
      title: Step
      description: 'One line of working: what it is, how it follows (with the numbers
        in), and what comes out.'
      type: object
      properties:
        label:
          type: string
        formula:
          type: string
        value:
          type: string
      required:
      - label
      - formula
      - value
    StoredAssembly:
      title: StoredAssembly
      description: A design with what the server adds. Those fields may be sent back,
        and only `revision` is then read.
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        notes:
          type: string
          maxLength: 4000
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        kind:
          enum:
          - ceiling
          - floor
          - roof
          - wall
          default: wall
        exposure:
          title: Outer side faces
          enum:
          - ground
          - indoor
          - outdoor
          - unheated
          default: outdoor
        slope:
          anyOf:
          - x-unit: °
            description: From horizontal; a wall is 90°.
            type:
            - number
            - string
            minimum: 0
            maximum: 90
          - type: 'null'
          default: null
        season:
          description: In summer, heat flows inwards.
          enum:
          - summer
          - winter
          default: winter
        heat_flow_direction:
          description: By default, from kind and season.
          anyOf:
          - enum:
            - down
            - horizontal
            - up
          - type: 'null'
          default: null
        wind_speed:
          anyOf:
          - x-unit: m/s
            type:
            - number
            - string
            minimum: 0
            maximum: 50
          - type: 'null'
          default: null
        outside_emittance:
          type:
          - number
          - string
          minimum: 0.01
          maximum: 1
          default: 0.9
        inside_emittance:
          type:
          - number
          - string
          minimum: 0.01
          maximum: 1
          default: 0.9
        films:
          anyOf:
          - $ref: '#/components/schemas/Films'
          - type: 'null'
          default: null
        workmanship:
          title: Workmanship allowance
          description: The share by which U is raised for defects on site.
          type:
          - number
          - string
          minimum: 0
          maximum: 1
          default: 0.0
        layers:
          type: array
          items:
            $ref: '#/components/schemas/Layer'
          maxItems: 60
          minItems: 1
        standard:
          enum:
          - ashrae
          - bre108
          - iso6946
          default: iso6946
        method:
          title: Framing method
          description: By default, the headline method.
          anyOf:
          - enum:
            - aisi_s250
            - combined
            - effective_r
            - isothermal_planes
            - numeric_2d
            - parallel_path
            - zone
          - type: 'null'
          default: null
        climate:
          anyOf:
          - description: The id of a climate.
            type: string
            maxLength: 200
            pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          - type: 'null'
          default: null
        conditions:
          title: Design conditions
          description: Air spaces and conductivity curves then follow them.
          anyOf:
          - $ref: '#/components/schemas/Conditions'
          - type: 'null'
          default: null
        target_u:
          anyOf:
          - x-unit: W/(m²·K)
            title: Target U-value
            type:
            - number
            - string
            minimum: 0.01
            maximum: 10
          - type: 'null'
          default: null
        moisture:
          $ref: '#/components/schemas/MoistureOptions'
          default:
            check: annual
            indoor:
              model: continental
              temperature: null
              humidity_class: null
              relative_humidity: null
              occupancy: normal
            sky_cooling: false
            month: null
            absorbent: false
        thermal_mass:
          $ref: '#/components/schemas/MassOptions'
          default:
            facing:
              azimuth: null
              slope: null
              absorptance: 0.6
              ground_reflectance: 0.2
            sun: true
            inside_temperature: 20.0
            summer_temperature: 24.0
            setback: null
            time_step: 3600.0
            count: 48
        cost:
          $ref: '#/components/schemas/CostOptions'
          default:
            currency: ''
            heating:
              kind: gas
              price: 0.11
              unit: kwh
              efficiency: null
              heating_value_kwh: null
              co2_kg_per_kwh: null
            cooling: null
            finance:
              years: 30
              discount_rate: 0.03
              escalation: 0.0
            layer: null
            price:
              basis: rate
              fixed: 12.0
              per_thickness: 140.0
            service_life: null
            heating_base: 18.0
            cooling_base: 24.0
            heating_degree_days: null
            cooling_degree_days: null
        code:
          $ref: '#/components/schemas/CodeOptions'
          default:
            code: null
            zone: null
            mass_wall: 'no'
        id:
          type: string
          default: ''
        u_value:
          type: number
          default: 0.0
        revision:
          description: 'On a PUT, the revision you edited: 409 if it is stale.'
          type: integer
          minimum: 1
          default: 1
        share_url:
          anyOf:
          - type: string
          - type: 'null'
          default: null
        updated:
          anyOf:
          - type: string
          - type: 'null'
          default: null
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
      required:
      - layers
      additionalProperties: false
    StoredAssemblyPage:
      title: StoredAssemblyPage
      type: object
      properties:
        count:
          type: integer
        next:
          anyOf:
          - type: string
          - type: 'null'
        previous:
          anyOf:
          - type: string
          - type: 'null'
        results:
          type: array
          items:
            anyOf:
            - $ref: '#/components/schemas/StoredAssembly'
            - type: string
              description: The id of a stored one.
      required:
      - count
      - next
      - previous
      - results
    StoredProject:
      title: StoredProject
      description: A building with what the server adds. Those fields may be sent
        back, and only `revision` is then read.
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        details:
          $ref: '#/components/schemas/ProjectDetails'
          default:
            client: ''
            address: ''
            prepared_by: ''
            job_number: ''
            notes: ''
        site:
          $ref: '#/components/schemas/Site'
          default:
            climate: ''
            design_temperature: null
            degree_days: null
            elevation: null
            sunlit: 0.75
            soil:
              name: ''
              material: null
              library: null
              conductivity: null
              conductivity_curve: null
              density: null
              specific_heat: null
        standard:
          title: U-values by
          enum:
          - ashrae
          - bre108
          - iso6946
          default: iso6946
        code:
          $ref: '#/components/schemas/CodeChoice'
          default:
            code: null
            zone: null
        floor_area:
          x-unit: m²
          title: Heated floor area
          type:
          - number
          - string
          minimum: 0.0001
          maximum: 1000000.0
        volume:
          x-unit: m³
          title: Heated air volume
          type:
          - number
          - string
          minimum: 0.1
          maximum: 10000000.0
        occupancy:
          $ref: '#/components/schemas/Occupancy'
          default:
            inside_temperature: 20.0
            base_temperature: 18.0
            internal_gains: 3.0
            thermal_mass: medium
        elements:
          type: array
          items:
            $ref: '#/components/schemas/Element'
          maxItems: 2000
          minItems: 1
        opening_types:
          type: array
          items:
            $ref: '#/components/schemas/OpeningType'
          maxItems: 2000
          default: []
        spaces:
          title: Unheated spaces
          type: array
          items:
            $ref: '#/components/schemas/UnheatedSpace'
          maxItems: 200
          default: []
        foundations:
          type: array
          items:
            anyOf:
            - $ref: '#/components/schemas/Slab'
            - $ref: '#/components/schemas/SuspendedFloor'
            - $ref: '#/components/schemas/Basement'
            discriminator:
              propertyName: type
              mapping:
                slab: '#/components/schemas/Slab'
                suspended: '#/components/schemas/SuspendedFloor'
                basement: '#/components/schemas/Basement'
          maxItems: 200
          default: []
        linear_bridges:
          type: array
          items:
            $ref: '#/components/schemas/LinearBridge'
          maxItems: 2000
          default: []
        point_bridges:
          type: array
          items:
            $ref: '#/components/schemas/PointBridge'
          maxItems: 2000
          default: []
        leakage:
          $ref: '#/components/schemas/Leakage'
        ventilation:
          $ref: '#/components/schemas/Ventilation'
          default:
            air_changes_per_hour: null
            flow: null
            heat_recovery: 0.0
        id:
          type: string
          default: ''
        revision:
          description: 'On a PUT, the revision you edited: 409 if it is stale.'
          type: integer
          minimum: 1
          default: 1
        owner:
          type: string
          default: ''
        variant_of:
          anyOf:
          - type: string
          - type: 'null'
          default: null
        updated:
          anyOf:
          - type: string
          - type: 'null'
          default: null
      required:
      - floor_area
      - volume
      - elements
      - leakage
      additionalProperties: false
    StoringZone:
      title: StoringZone
      type: object
      properties:
        place:
          type: string
        start:
          x-unit: m
          type: number
        end:
          x-unit: m
          type: number
        layers:
          type: array
          items:
            type: integer
        stored:
          type: array
          items:
            x-unit: kg/m²
            type: number
      required:
      - place
      - start
      - end
      - layers
      - stored
    SurfaceCheck:
      title: SurfaceCheck
      description: The inside surface where it is coldest.
      type: object
      properties:
        f_rsi:
          type: number
        film:
          x-unit: m²·K/W
          type: number
        temperature:
          x-unit: °C
          type: number
        dew_point:
          x-unit: °C
          type: number
        humidity:
          type: number
        condenses:
          type: boolean
        mould_risk:
          type: boolean
        wetting_humidity:
          type: number
        mould_humidity:
          type: number
        f_rsi_needed:
          anyOf:
          - type: number
          - type: 'null'
        resistance_against_condensation:
          anyOf:
          - x-unit: m²·K/W
            type: number
          - type: 'null'
        resistance_against_mould:
          anyOf:
          - x-unit: m²·K/W
            type: number
          - type: 'null'
        month:
          anyOf:
          - type: integer
          - type: 'null'
      required:
      - f_rsi
      - film
      - temperature
      - dew_point
      - humidity
      - condenses
      - mould_risk
      - wetting_humidity
      - mould_humidity
      - f_rsi_needed
      - resistance_against_condensation
      - resistance_against_mould
      - month
    SurfaceInput:
      title: SurfaceInput
      type: object
      properties:
        assembly:
          anyOf:
          - $ref: '#/components/schemas/Assembly'
          - type: string
            description: The id of a stored one.
        conditions:
          description: The outside humidity is not needed.
          $ref: '#/components/schemas/Conditions'
        insulation_conductivity:
          description: Of insulation to add.
          anyOf:
          - x-unit: W/(m·K)
            type:
            - number
            - string
            minimum: 0.0001
            maximum: 2500
          - type: 'null'
          default: null
        standard:
          enum:
          - ashrae
          - bre108
          - iso6946
          default: iso6946
      required:
      - assembly
      - conditions
      additionalProperties: false
    SurfaceLoss:
      title: SurfaceLoss
      description: The opaque part of an element, or its openings of one type.
      type: object
      properties:
        element:
          type: integer
        name:
          type: string
        kind:
          type: string
        construction:
          type: string
        area:
          x-unit: m²
          type: number
        u_value:
          x-unit: W/(m²·K)
          type: number
        effective_u_value:
          x-unit: W/(m²·K)
          type: number
        heat_loss_coefficient:
          x-unit: W/K
          type: number
        design_load:
          x-unit: W
          type: number
      required:
      - element
      - name
      - kind
      - construction
      - area
      - u_value
      - effective_u_value
      - heat_loss_coefficient
      - design_load
    SurfacePoint:
      title: SurfacePoint
      type: object
      properties:
        x:
          x-unit: m
          type: number
        y:
          x-unit: m
          type: number
        temperature:
          x-unit: °C
          type: number
      required:
      - x
      - y
      - temperature
    SurfaceResult:
      title: SurfaceResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        surface:
          $ref: '#/components/schemas/SurfaceCheck'
        thickness_against_condensation:
          anyOf:
          - x-unit: m
            type: number
          - type: 'null'
        thickness_against_mould:
          anyOf:
          - x-unit: m
            type: number
          - type: 'null'
        interfaces:
          type: array
          items:
            $ref: '#/components/schemas/WettingPoint'
      required:
      - surface
      - thickness_against_condensation
      - thickness_against_mould
      - interfaces
    SurfaceTest:
      title: SurfaceTest
      type: object
      properties:
        apparatus:
          enum:
          - surface
        power:
          x-unit: W
          type:
          - number
          - string
          minimum: 0.0001
          maximum: 1000000.0
        area:
          x-unit: m²
          type:
          - number
          - string
          minimum: 1.0e-06
          maximum: 1000
        surface:
          x-unit: °C
          title: Surface temperature
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
        air:
          x-unit: °C
          title: Air and surroundings
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
        emittance:
          anyOf:
          - description: If known, the radiation is taken off, to leave the convection.
            type:
            - number
            - string
            minimum: 0.01
            maximum: 1
          - type: 'null'
          default: null
      required:
      - apparatus
      - power
      - area
      - surface
      - air
      additionalProperties: false
    SuspendedFloor:
      title: SuspendedFloor
      description: A floor over a ventilated void.
      type: object
      properties:
        type:
          enum:
          - suspended
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        perimeter:
          x-unit: m
          title: Exposed perimeter
          description: The edge towards outdoors or an unheated space.
          type:
          - number
          - string
          minimum: 0.1
          maximum: 100000.0
        shared_perimeter:
          x-unit: m
          description: The edge against heated neighbours.
          type:
          - number
          - string
          minimum: 0
          maximum: 100000.0
          default: 0.0
        wall_thickness:
          x-unit: m
          type:
          - number
          - string
          minimum: 0
          maximum: 3
          default: 0.3
        height:
          x-unit: m
          title: Floor height above ground
          type:
          - number
          - string
          minimum: 0
          maximum: 5
          default: 0.3
        wall_u_value:
          x-unit: W/(m²·K)
          title: U-value of the void's walls
          type:
          - number
          - string
          minimum: 0.01
          maximum: 50
          default: 1.5
        vents_mm2:
          title: Vents
          description: mm² for each metre of perimeter.
          type:
          - number
          - string
          minimum: 0
          maximum: 200000
          default: 1500.0
        shelter:
          enum:
          - average
          - exposed
          - sheltered
          default: average
        ground_resistance:
          x-unit: m²·K/W
          title: Insulation on the ground
          type:
          - number
          - string
          minimum: 0
          maximum: 100
          default: 0.0
      required:
      - type
      - perimeter
      additionalProperties: false
    TableUpload:
      type: object
      properties:
        file:
          type: string
          format: binary
          description: CSV or XLSX.
        dry_run:
          type: boolean
          default: false
          description: Store nothing.
        into:
          enum:
          - private
          - draft
          - published
          type: string
          x-spec-enum-id: c532d7b3b37c6514
          default: private
          description: |-
            The others are for curators.

            * `private` - private
            * `draft` - draft
            * `published` - published
        encoding:
          type: string
      required:
      - file
    TabulatedDoor:
      title: TabulatedDoor
      description: A door from the ASHRAE tables.
      type: object
      properties:
        method:
          enum:
          - door_table
        door:
          enum:
          - hollow_35
          - hollow_44
          - hollow_44_single
          - panel_35
          - solid_35
          - solid_44
          - solid_44_double
          - solid_44_single
          - solid_57
          - solid_57_double
          - solid_57_single
          - steel_mineral_fibre
          - steel_polystyrene
          - steel_urethane
          - thick_panel_44
          - thick_panel_44_double
          - thick_panel_44_single
          - thin_panel_44
          - thin_panel_44_double
          - thin_panel_44_single
        storm_door:
          enum:
          - metal
          - none
          - wood
          default: none
        season:
          enum:
          - summer
          - winter
          default: winter
      required:
      - method
      - door
      additionalProperties: false
    TankShape:
      title: TankShape
      type: object
      properties:
        kind:
          enum:
          - tank
        diameter:
          x-unit: m
          type:
          - number
          - string
          minimum: 0.001
          maximum: 200
        length:
          x-unit: m
          title: Length or height
          description: Of the straight side.
          type:
          - number
          - string
          minimum: 0.001
          maximum: 200
        orientation:
          enum:
          - horizontal
          - vertical
          default: vertical
        ends:
          enum:
          - flat
          - hemispherical
          default: flat
        on_base:
          title: 'If vertical, leave out the bottom: it stands on a base'
          type: boolean
          default: false
      required:
      - kind
      - diameter
      - length
      additionalProperties: false
    Taper:
      title: Taper
      description: A wedge on top of the layer's own thickness, which is then its
        thinnest.
      type: object
      properties:
        rise:
          x-unit: m
          description: The extra thickness at the thickest point.
          type:
          - number
          - string
          minimum: 5.0e-05
          maximum: 10
        shape:
          title: Shape in plan
          enum:
          - rectangle
          - thickest_at_apex
          - thinnest_at_apex
          - three_thicknesses
          default: rectangle
        middle_rise:
          anyOf:
          - x-unit: m
            description: At the third corner, for three thicknesses.
            type:
            - number
            - string
            minimum: 5.0e-05
            maximum: 10
          - type: 'null'
          default: null
      required:
      - rise
      additionalProperties: false
    TargetInput:
      title: TargetInput
      type: object
      properties:
        assembly:
          anyOf:
          - $ref: '#/components/schemas/Assembly'
          - type: string
            description: The id of a stored one.
        target_u:
          x-unit: W/(m²·K)
          title: Target U-value
          type:
          - number
          - string
          minimum: 0.01
          maximum: 10
        layer:
          anyOf:
          - description: Counted from 0.
            type: integer
            minimum: 0
            maximum: 60
          - type: 'null'
          default: null
        standard:
          enum:
          - ashrae
          - bre108
          - iso6946
          default: iso6946
        conditions:
          anyOf:
          - $ref: '#/components/schemas/Conditions'
          - type: 'null'
          default: null
        method:
          anyOf:
          - enum:
            - aisi_s250
            - combined
            - effective_r
            - isothermal_planes
            - numeric_2d
            - parallel_path
            - zone
          - type: 'null'
          default: null
      required:
      - assembly
      - target_u
      additionalProperties: false
    TargetResult:
      title: TargetResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        u_value:
          x-unit: W/(m²·K)
          type: number
        method:
          enum:
          - aisi_s250
          - combined
          - effective_r
          - isothermal_planes
          - numeric_2d
          - parallel_path
          - zone
        added_resistance:
          anyOf:
          - x-unit: m²·K/W
            type: number
          - type: 'null'
          default: null
        thickness:
          anyOf:
          - x-unit: m
            type: number
          - type: 'null'
          default: null
        rounded_thickness:
          anyOf:
          - x-unit: m
            type: number
          - type: 'null'
          default: null
      required:
      - u_value
      - method
    TemperatureField:
      title: TemperatureField
      description: '`temperatures[i][j]` is at `x[i]`, `y[j]`, and null in the air.
        Later parts cover earlier ones.'
      type: object
      properties:
        parts:
          type: array
          items:
            $ref: '#/components/schemas/SectionPart'
        x:
          type: array
          items:
            x-unit: m
            type: number
        y:
          type: array
          items:
            x-unit: m
            type: number
        temperatures:
          type: array
          items:
            type: array
            items:
              anyOf:
              - x-unit: °C
                type: number
              - type: 'null'
      required:
      - parts
      - x
      - y
      - temperatures
    TemperatureSpan:
      title: TemperatureSpan
      type: object
      properties:
        hot:
          x-unit: °C
          title: Hot face
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
        cold:
          x-unit: °C
          title: Cold face
          type:
          - number
          - string
          minimum: -273
          maximum: 3000
      required:
      - hot
      - cold
      additionalProperties: false
    Tighten:
      title: Tighten
      description: Seal the building to a leakage, given in the same way as its present
        one.
      type: object
      properties:
        kind:
          enum:
          - tighten
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        chosen:
          title: In the package
          type: boolean
          default: false
        cost:
          title: Lump sum
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
          default: 0.0
        credit:
          title: Credit
          description: For material and labour that it replaces, or a grant.
          type:
          - number
          - string
          minimum: 0
          maximum: 1000000000000.0
          default: 0.0
        service_life:
          description: It is bought again when it wears out. By default, the study
            period.
          anyOf:
          - x-unit: years
            type: integer
            minimum: 1
            maximum: 200
          - type: 'null'
          default: null
        example:
          description: Its prices are only examples.
          type: boolean
          default: false
        ach50:
          anyOf:
          - x-unit: 1/h
            title: ACH50
            description: Air changes an hour at 50 Pa.
            type:
            - number
            - string
            minimum: 0
            maximum: 100
          - type: 'null'
          default: null
        air_changes_per_hour:
          anyOf:
          - x-unit: 1/h
            title: Air changes
            type:
            - number
            - string
            minimum: 0
            maximum: 100
          - type: 'null'
          default: null
      required:
      - kind
      additionalProperties: false
    Token:
      type: object
      properties:
        id:
          type: string
          readOnly: true
        name:
          type: string
          description: What will use it, so that you know it later.
          maxLength: 100
        created:
          type: string
          format: date-time
          readOnly: true
        last_used:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
      required:
      - created
      - id
      - last_used
      - name
    TransferCoefficients:
      title: TransferCoefficients
      description: |-
        Inward flux at the inside face: q(t) = Σ y[j]·To(t−j) − Σ z[j]·Ti(t−j) + Σ flux[j]·q(t−1−j).

        At the outside face, x takes the place of y, and y that of z.
      type: object
      properties:
        x:
          type: array
          items:
            x-unit: W/(m²·K)
            type: number
        y:
          type: array
          items:
            x-unit: W/(m²·K)
            type: number
        z:
          type: array
          items:
            x-unit: W/(m²·K)
            type: number
        flux:
          type: array
          items:
            type: number
      required:
      - x
      - y
      - z
      - flux
    UValueInput:
      title: UValueInput
      type: object
      properties:
        assembly:
          anyOf:
          - $ref: '#/components/schemas/Assembly'
          - type: string
            description: The id of a stored one.
        standard:
          enum:
          - ashrae
          - bre108
          - iso6946
          default: iso6946
        conditions:
          description: If given, air spaces and conductivity curves follow them.
          anyOf:
          - $ref: '#/components/schemas/Conditions'
          - type: 'null'
          default: null
        method:
          description: By default, the headline method.
          anyOf:
          - enum:
            - aisi_s250
            - combined
            - effective_r
            - isothermal_planes
            - numeric_2d
            - parallel_path
            - zone
          - type: 'null'
          default: null
      required:
      - assembly
      additionalProperties: false
    UValueResult:
      title: UValueResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        u_value:
          x-unit: W/(m²·K)
          type: number
        r_total:
          x-unit: m²·K/W
          type: number
        standard:
          enum:
          - ashrae
          - bre108
          - iso6946
        method:
          enum:
          - aisi_s250
          - combined
          - effective_r
          - isothermal_planes
          - numeric_2d
          - parallel_path
          - zone
        method_reason:
          type: string
        methods:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/MethodResult'
        methods_out_of_range:
          type: object
          additionalProperties:
            type: string
        u_range:
          anyOf:
          - type: array
            minItems: 2
            maxItems: 2
            prefixItems:
            - x-unit: W/(m²·K)
              type: number
            - x-unit: W/(m²·K)
              type: number
            items: false
          - type: 'null'
        u_between_framing:
          x-unit: W/(m²·K)
          type: number
        framing_penalty:
          type: number
        outside_film:
          x-unit: m²·K/W
          type: number
        inside_film:
          x-unit: m²·K/W
          type: number
        layers:
          type: array
          items:
            $ref: '#/components/schemas/LayerResult'
        corrections:
          type: array
          items:
            $ref: '#/components/schemas/Correction'
        inside_temperature:
          x-unit: °C
          type: number
        outside_temperature:
          x-unit: °C
          type: number
        heat_flux:
          x-unit: W/m²
          type: number
        interfaces:
          type: array
          items:
            $ref: '#/components/schemas/Interface'
      required:
      - u_value
      - r_total
      - standard
      - method
      - method_reason
      - methods
      - methods_out_of_range
      - u_range
      - u_between_framing
      - framing_penalty
      - outside_film
      - inside_film
      - layers
      - corrections
      - inside_temperature
      - outside_temperature
      - heat_flux
      - interfaces
    UnheatedSpace:
      title: UnheatedSpace
      description: An attic, a garage or a porch.
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
          default: ''
        surfaces:
          title: Surfaces to outdoors
          type: array
          items:
            title: Surface
            $ref: '#/components/schemas/SpaceSurface'
          maxItems: 50
          minItems: 1
        volume:
          x-unit: m³
          type:
          - number
          - string
          minimum: 0
          maximum: 10000000.0
          default: 0.0
        air_changes_per_hour:
          x-unit: 1/h
          title: Air changes
          description: With outdoor air.
          type:
          - number
          - string
          minimum: 0
          maximum: 100
          default: 0.0
      required:
      - surfaces
      additionalProperties: false
    UnheatedSpaceInput:
      title: UnheatedSpaceInput
      type: object
      properties:
        inner:
          title: Surfaces from the heated rooms
          type: array
          items:
            title: Surface
            $ref: '#/components/schemas/SpaceSurface'
          maxItems: 50
          minItems: 1
        between:
          title: Further layers in series
          description: Crossed in turn before the space, such as a floor over the
            ceiling.
          type: array
          items:
            title: Surface
            $ref: '#/components/schemas/SpaceSurface'
          maxItems: 10
          default: []
        space:
          $ref: '#/components/schemas/UnheatedSpace'
        inside_temperature:
          x-unit: °C
          type:
          - number
          - string
          minimum: -70
          maximum: 80
          default: 20.0
        outside_temperature:
          x-unit: °C
          type:
          - number
          - string
          minimum: -70
          maximum: 80
          default: 0.0
      required:
      - inner
      - space
      additionalProperties: false
    UnheatedSpaceResult:
      title: UnheatedSpaceResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        u_value:
          x-unit: W/(m²·K)
          type: number
        r_total:
          x-unit: m²·K/W
          type: number
        heat_loss_coefficient:
          x-unit: W/K
          type: number
        heat_loss:
          x-unit: W
          type: number
        temperature:
          x-unit: °C
          type: number
        reduction_factor:
          type: number
      required:
      - u_value
      - r_total
      - heat_loss_coefficient
      - heat_loss
      - temperature
      - reduction_factor
    VapourProfile:
      title: VapourProfile
      description: The state at each node of one path, from the outer surface to the
        inner.
      type: object
      properties:
        position:
          type: array
          items:
            x-unit: m
            type: number
        sd:
          type: array
          items:
            x-unit: m
            type: number
        temperature:
          type: array
          items:
            x-unit: °C
            type: number
        dew_point:
          type: array
          items:
            x-unit: °C
            type: number
        saturation_pressure:
          type: array
          items:
            x-unit: Pa
            type: number
        vapour_pressure:
          type: array
          items:
            x-unit: Pa
            type: number
        wet:
          type: array
          items:
            type: boolean
        layers:
          type: array
          items:
            type: integer
      required:
      - position
      - sd
      - temperature
      - dew_point
      - saturation_pressure
      - vapour_pressure
      - wet
      - layers
    VariantComparison:
      title: VariantComparison
      type: object
      properties:
        variants:
          type: array
          items:
            $ref: '#/components/schemas/VariantFigures'
        differences:
          type: array
          items:
            $ref: '#/components/schemas/InputDifference'
      required:
      - variants
      - differences
    VariantFigures:
      title: VariantFigures
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        heat_loss_coefficient:
          anyOf:
          - x-unit: W/K
            type: number
          - type: 'null'
          default: null
        design_load:
          anyOf:
          - x-unit: W
            type: number
          - type: 'null'
          default: null
        heating_energy:
          anyOf:
          - x-unit: kWh
            type: number
          - type: 'null'
          default: null
        degree_day_energy:
          anyOf:
          - x-unit: kWh
            type: number
          - type: 'null'
          default: null
        code:
          type: string
          default: ''
        problem:
          type: string
          default: ''
      required:
      - id
      - name
    Ventilation:
      title: Ventilation
      description: Outdoor air brought in on purpose, by windows, vents or fans.
      type: object
      properties:
        air_changes_per_hour:
          anyOf:
          - x-unit: 1/h
            title: Air changes
            type:
            - number
            - string
            minimum: 0
            maximum: 100
          - type: 'null'
          default: null
        flow:
          anyOf:
          - x-unit: m³/s
            description: In place of air changes.
            type:
            - number
            - string
            minimum: 0
            maximum: 50
          - type: 'null'
          default: null
        heat_recovery:
          description: It never applies to leakage.
          type:
          - number
          - string
          minimum: 0
          maximum: 1
          default: 0.0
      required: []
      additionalProperties: false
    WallYear:
      title: WallYear
      type: object
      properties:
        net_loss_kwh_per_m2:
          x-unit: kWh/m²
          type: number
        loss_kwh_per_m2:
          x-unit: kWh/m²
          type: number
        gain_kwh_per_m2:
          x-unit: kWh/m²
          type: number
        monthly_loss_kwh_per_m2:
          type: array
          items:
            x-unit: kWh/m²
            type: number
        monthly_gain_kwh_per_m2:
          type: array
          items:
            x-unit: kWh/m²
            type: number
        peak_loss:
          anyOf:
          - $ref: '#/components/schemas/Peak'
          - type: 'null'
        peak_gain:
          anyOf:
          - $ref: '#/components/schemas/Peak'
          - type: 'null'
        assembly:
          type: integer
        name:
          type: string
        u_value:
          x-unit: W/(m²·K)
          type: number
        slope:
          anyOf:
          - x-unit: °
            type: number
          - type: 'null'
        azimuth:
          anyOf:
          - x-unit: °
            type: number
          - type: 'null'
        absorptance:
          anyOf:
          - type: number
          - type: 'null'
        lowest_surface_temperature:
          x-unit: °C
          type: number
        highest_surface_temperature:
          x-unit: °C
          type: number
        steady:
          $ref: '#/components/schemas/YearTotals'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
      required:
      - net_loss_kwh_per_m2
      - loss_kwh_per_m2
      - gain_kwh_per_m2
      - monthly_loss_kwh_per_m2
      - monthly_gain_kwh_per_m2
      - peak_loss
      - peak_gain
      - assembly
      - name
      - u_value
      - slope
      - azimuth
      - absorptance
      - lowest_surface_temperature
      - highest_surface_temperature
      - steady
      - warnings
    WarmUpInput:
      title: WarmUpInput
      type: object
      properties:
        assembly:
          anyOf:
          - $ref: '#/components/schemas/Assembly'
          - type: string
            description: The id of a stored one.
        standard:
          enum:
          - ashrae
          - bre108
          - iso6946
          default: iso6946
        conditions:
          description: If given, air spaces and conductivity curves follow them.
          anyOf:
          - $ref: '#/components/schemas/Conditions'
          - type: 'null'
          default: null
        method:
          description: By default, the headline method.
          anyOf:
          - enum:
            - aisi_s250
            - combined
            - effective_r
            - isothermal_planes
            - numeric_2d
            - parallel_path
            - zone
          - type: 'null'
          default: null
        temperature_rise:
          x-unit: K
          description: Of the inside air, all at once, from the temperature outside.
          type:
          - number
          - string
          exclusiveMinimum: 0
          maximum: 2000
          default: 20.0
        share:
          title: Warm at
          description: The share of its final value that the heat flow leaving the
            outside has then reached.
          type:
          - number
          - string
          minimum: 0.01
          maximum: 0.999
          default: 0.9
      required:
      - assembly
      additionalProperties: false
    WarmUpResult:
      title: WarmUpResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        stored_heat:
          x-unit: J/m²
          type: number
        warm_up_time_h:
          x-unit: h
          type: number
        time_constant_h:
          x-unit: h
          type: number
        layers:
          type: array
          items:
            $ref: '#/components/schemas/LayerStorage'
      required:
      - stored_heat
      - warm_up_time_h
      - time_constant_h
      - layers
    Wattmeter:
      title: Wattmeter
      description: For a meter whose reading includes the loss in its own voltage
        coil.
      type: object
      properties:
        heater_ohms:
          title: Heater resistance, Ω
          type:
          - number
          - string
          minimum: 0.001
          maximum: 1000000000.0
        coil_ohms:
          title: Voltage coil resistance, Ω
          type:
          - number
          - string
          minimum: 0.001
          maximum: 1000000000.0
      required:
      - heater_ohms
      - coil_ohms
      additionalProperties: false
    WettingPoint:
      title: WettingPoint
      description: A face between the framing, and the indoor humidity that wets it
        if room air gets there.
      type: object
      properties:
        position:
          x-unit: m
          type: number
        temperature:
          x-unit: °C
          type: number
        wetting_humidity:
          type: number
      required:
      - position
      - temperature
      - wetting_humidity
    WindowInput:
      title: WindowInput
      type: object
      properties:
        rating:
          title: U-value from
          anyOf:
          - $ref: '#/components/schemas/DeclaredRating'
          - $ref: '#/components/schemas/FramedWindow'
          - $ref: '#/components/schemas/SashWindow'
          - $ref: '#/components/schemas/TabulatedDoor'
          discriminator:
            propertyName: method
            mapping:
              declared: '#/components/schemas/DeclaredRating'
              iso10077: '#/components/schemas/FramedWindow'
              sash_factor: '#/components/schemas/SashWindow'
              door_table: '#/components/schemas/TabulatedDoor'
        shading:
          anyOf:
          - $ref: '#/components/schemas/Shading'
          - type: 'null'
          default: null
      required:
      - rating
      additionalProperties: false
    WindowResult:
      title: WindowResult
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        u_value:
          x-unit: W/(m²·K)
          type: number
        glass_u_value:
          anyOf:
          - x-unit: W/(m²·K)
            type: number
          - type: 'null'
        glass_share:
          anyOf:
          - type: number
          - type: 'null'
        shading_resistance:
          x-unit: m²·K/W
          type: number
        shaded_u_value:
          x-unit: W/(m²·K)
          type: number
        mean_u_value:
          x-unit: W/(m²·K)
          type: number
      required:
      - u_value
      - glass_u_value
      - glass_share
      - shading_resistance
      - shaded_u_value
      - mean_u_value
    Working:
      title: Working
      description: One stage of a calculation, to be checked by hand against its source.
      type: object
      properties:
        title:
          type: string
        source:
          type: string
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
      required:
      - title
      - source
      - steps
    YearOfHeat:
      title: YearOfHeat
      description: Losses and gains both count as positive.
      type: object
      properties:
        heat_flow:
          x-unit: W
          type: number
        heat_kwh:
          x-unit: kWh
          type: number
        cost:
          type: number
      required:
      - heat_flow
      - heat_kwh
      - cost
    YearRequest:
      title: YearRequest
      description: One assembly in one year of a stored climate.
      type: object
      properties:
        assembly:
          anyOf:
          - anyOf:
            - $ref: '#/components/schemas/Design'
            - type: string
              description: The id of a stored one.
          - type: 'null'
          default: null
        climate:
          description: An uploaded EPW gives its hours; any other, a synthetic year.
          type: string
          maxLength: 200
          pattern: ^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$
        inside_temperature:
          x-unit: °C
          type:
          - number
          - string
          minimum: -70
          maximum: 80
          default: 20.0
        setback:
          title: Night setback
          anyOf:
          - $ref: '#/components/schemas/Setback'
          - type: 'null'
          default: null
        schedule:
          anyOf:
          - title: Inside temperature by the hour
            description: At 1 to 24 o'clock. It replaces the temperature and the setback.
            type: array
            items:
              x-unit: °C
              type:
              - number
              - string
              minimum: -70
              maximum: 80
            maxItems: 24
            minItems: 24
          - type: 'null'
          default: null
        sun:
          title: Sun and sky
          description: Without them, the outdoor air acts alone.
          type: boolean
          default: true
        facing:
          anyOf:
          - $ref: '#/components/schemas/Facing'
          - type: 'null'
          default: null
        standard:
          description: By default, the one that each assembly is saved with.
          anyOf:
          - enum:
            - ashrae
            - bre108
            - iso6946
          - type: 'null'
          default: null
        conditions:
          description: As for the U-value.
          anyOf:
          - $ref: '#/components/schemas/Conditions'
          - type: 'null'
          default: null
        method:
          description: For framing.
          anyOf:
          - enum:
            - aisi_s250
            - combined
            - effective_r
            - isothermal_planes
            - numeric_2d
            - parallel_path
            - zone
          - type: 'null'
          default: null
      required:
      - climate
      additionalProperties: false
    YearResult:
      title: YearResult
      description: One case with its hours. Entry 0 is at 01:00 on 1 January, local
        standard time.
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          default: []
        working:
          type: array
          items:
            $ref: '#/components/schemas/Working'
          default: []
        net_loss_kwh_per_m2:
          x-unit: kWh/m²
          type: number
        climate:
          type: string
        synthetic:
          type: boolean
        hours:
          type: integer
        cases:
          type: array
          items:
            $ref: '#/components/schemas/WallYear'
        heat_loss:
          type: array
          items:
            x-unit: W/m²
            type: number
        surface_temperature:
          type: array
          items:
            x-unit: °C
            type: number
        sol_air_temperature:
          type: array
          items:
            x-unit: °C
            type: number
      required:
      - net_loss_kwh_per_m2
      - climate
      - synthetic
      - hours
      - cases
      - heat_loss
      - surface_temperature
      - sol_air_temperature
    YearTotals:
      title: YearTotals
      description: Loss and gain are summed apart, hour by hour, at the inside surface.
      type: object
      properties:
        net_loss_kwh_per_m2:
          x-unit: kWh/m²
          type: number
        loss_kwh_per_m2:
          x-unit: kWh/m²
          type: number
        gain_kwh_per_m2:
          x-unit: kWh/m²
          type: number
        monthly_loss_kwh_per_m2:
          type: array
          items:
            x-unit: kWh/m²
            type: number
        monthly_gain_kwh_per_m2:
          type: array
          items:
            x-unit: kWh/m²
            type: number
        peak_loss:
          anyOf:
          - $ref: '#/components/schemas/Peak'
          - type: 'null'
        peak_gain:
          anyOf:
          - $ref: '#/components/schemas/Peak'
          - type: 'null'
      required:
      - net_loss_kwh_per_m2
      - loss_kwh_per_m2
      - gain_kwh_per_m2
      - monthly_loss_kwh_per_m2
      - monthly_gain_kwh_per_m2
      - peak_loss
      - peak_gain
  securitySchemes:
    cookieAuth:
      type: apiKey
      in: cookie
      name: sessionid
    tokenAuth:
      type: apiKey
      in: header
      name: Authorization
      description: Token-based authentication with required prefix "Token"
