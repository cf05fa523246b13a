openapi: 3.1.0
info:
  description: |-
    Periodica computes how reliable an aircraft system is and when to maintain it. Every computation is a stateless POST request.

    You can use any time unit, as long as all times in a request use it and all rates are per that unit. The flight-safety assessment, the maintenance programme and fleet utilisation use hours. JSON is checked strictly: an unknown field is an error. A request body can be gzipped. If there is no optimum, the response is still successful, with a null `interval` and an `outcome` that gives the reason. All example data is synthetic.
  title: Periodica
  version: "1"
servers:
- description: Generated server url
  url: /
paths:
  /api/v1/batch:
    post:
      description: "Answer many requests, one on each line, in order."
      operationId: batch
      requestBody:
        content:
          application/x-ndjson:
            examples:
              three-lines:
                summary: three lines
                value: |
                  {"id": "pump", "path": "/intervals/poisson-threshold", "request": {"rate": 0.001, "count": 2, "probability": 0.05}}
                  {"id": "valve", "path": "/intervals/entropy-doctrine", "request": {"effectiveness": [0.005, 0.001]}}
                  {"id": "mistake", "path": "/intervals/poisson-threshold", "request": {"rate": -1, "count": 2, "probability": 0.05}}
            schema:
              type: string
              description: "One JSON object on each line, with the fields {id, path,\
                \ request}: an identifier of your choice, the path of a JSON route,\
                \ and the request for that route."
        required: true
      responses:
        "200":
          content:
            application/x-ndjson:
              schema:
                type: string
                description: "One line for each line that was sent, with the fields\
                  \ {id, line, status, result or problem}."
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: "Answer many requests, one on each line, in order."
      tags:
      - Service
  /api/v1/compare:
    post:
      description: "Run the same computation before and after an improvement, and\
        \ list what changed."
      operationId: compare
      requestBody:
        content:
          application/json:
            examples:
              halving-the-damage-rate:
                summary: halving the damage rate
                value:
                  path: /intervals/damage-peak
                  before:
                    model:
                      transitions:
                      - from: A
                        to: D
                        rate: 0.005
                        label: lambda1
                      - from: D
                        to: F
                        rate: 0.001
                        label: lambda2
                    state: D
                  after:
                    model:
                      transitions:
                      - from: A
                        to: D
                        rate: 0.0025
                      - from: D
                        to: F
                        rate: 0.001
                    state: D
            schema:
              $ref: "#/components/schemas/CompareRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Comparison"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: "Run the same computation before and after an improvement, and list\
        \ what changed."
      tags:
      - Service
  /api/v1/estimation/life:
    post:
      description: Estimate the failure rate and fit life distributions to removal
        records.
      operationId: life
      parameters:
      - description: "For a file upload: The confidence level of the two-sided confidence\
          \ bounds. The default is 0.9."
        in: query
        name: confidence
        schema:
          type: number
          format: double
          exclusiveMaximum: 1
          exclusiveMinimum: 0
      - description: "For a file upload: The life distributions to fit. The default\
          \ is exponential, weibull, lognormal, normal and gamma, or only weibull\
          \ if the records have covariates."
        in: query
        name: distributions
        schema:
          type: array
          items:
            type: string
            enum:
            - exponential
            - weibull
            - lognormal
            - normal
            - gamma
            - thresholdWeibull
            - weibullMixture
            - defectiveWeibull
      - description: "For a file upload: The name of the only part to analyse. By\
          \ default, all parts are analysed."
        in: query
        name: part
        schema:
          type: string
      - description: "For a file upload: The ages at which to compute the reliability\
          \ of each fitted distribution, in the time unit of the records."
        in: query
        name: ages
        schema:
          type: array
          items:
            type: number
            format: double
            minimum: 0
          maxItems: 200
      - description: "For a file upload: The age that the unit has already reached\
          \ without failure, in the time unit of the records; the reliability at each\
          \ of the ages is conditional on it. Each fit then also gives the mean residual\
          \ life. The default is 0."
        in: query
        name: survived
        schema:
          type: number
          format: double
          minimum: 0
      - description: "For a file upload: A Weibull shape parameter that is already\
          \ known from similar parts, for a Weibayes fit."
        in: query
        name: shape
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
          maximum: 100
      - description: "For a file upload: A value for each covariate, at which the\
          \ regression gives the life distribution. Write it as temperature=180,supplier=A,\
          \ or as a JSON object."
        in: query
        name: at
        schema:
          type: object
          additionalProperties:
            description: A number or a text.
      - description: "For a file upload: The header of the column that contains the\
          \ ages. It is needed if several columns could be meant, such as TSN and\
          \ TSO."
        in: query
        name: timeColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that separates failures\
          \ from suspensions."
        in: query
        name: statusColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ number of units in each row."
        in: query
        name: countColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ last age at which each failed unit was known to be working."
        in: query
        name: lastGoodColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ ages at which observation began."
        in: query
        name: entryColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ aircraft's hours at installation. These are subtracted from the time column\
          \ to give the age."
        in: query
        name: installationColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ part names."
        in: query
        name: partColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ failure modes."
        in: query
        name: modeColumn
        schema:
          type: string
      - description: "For a file upload: The status values that mean a failure, such\
          \ as 1. If the column has only two values, the other value means a suspension."
        in: query
        name: failureValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The status values that mean a suspension."
        in: query
        name: suspensionValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Set to true if the table has no status column\
          \ because every row is a failure."
        in: query
        name: allFailed
        schema:
          type: boolean
      - description: "For a file upload: The headers of the columns that contain covariates.\
          \ A column of numbers is read as a quantity, and any other column as categories."
        in: query
        name: covariateColumns
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the covariates that are categories\
          \ even if their cells are numbers, such as the number of a shop."
        in: query
        name: categoryColumns
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The name of the sheet to read. It is needed\
          \ if several sheets could contain the table, and they are not parts of one\
          \ table."
        in: query
        name: sheet
        schema:
          type: string
      - description: "For a file upload: The decimal mark: comma or point. It is needed\
          \ only if the numbers are ambiguous, such as 1,200 with no other number\
          \ that shows the mark."
        in: query
        name: decimal
        schema:
          type: string
      - description: "For a file upload: The character encoding of a text file, such\
          \ as windows-1251. By default, it is detected from the file's contents."
        in: query
        name: encoding
        schema:
          type: string
      - description: "For a file upload: The number of the row in which the header\
          \ starts, or 0 if the table has no header. Columns without a header are\
          \ named by their numbers, counted from 1."
        in: query
        name: headerRow
        schema:
          type: integer
          format: int32
      - description: "For a file upload: The headers that the table must have, in\
          \ any order. A file with other headers is refused."
        in: query
        name: expectedHeaders
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Whether all visible sheets that contain the\
          \ table are read as one table. By default, they are if they have the same\
          \ headers and different records."
        in: query
        name: stack
        schema:
          type: boolean
      - description: "For a file upload: The fields (aircraft, part, status, month\
          \ or year) that are given in a title or a band above their rows, or as the\
          \ name of a sheet. An empty list turns this step off."
        in: query
        name: fillFromTitles
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns in which an empty\
          \ cell means the same as the cell above. An empty list turns this step off."
        in: query
        name: fillDown
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to leave out, each written as header=value,\
          \ such as Transaction=INSTALL. The value * means any cell that is not empty."
        in: query
        name: leaveOutRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to read although they look like\
          \ cancelled records or installations, each written as header=value."
        in: query
        name: keepRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns whose minutes\
          \ are added to the hours in the column on their left. An empty list turns\
          \ this step off."
        in: query
        name: minutesColumns
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: How a plain number in a column of hours is\
          \ read: decimal (the default), hoursDotMinutes (10.30 is ten and a half\
          \ hours), days or minutes."
        in: query
        name: hoursFormat
        schema:
          type: string
          enum:
          - decimal
          - hoursDotMinutes
          - days
          - minutes
      - description: "For a file upload: The headers of the columns that must not\
          \ be used. They give no warning and no error."
        in: query
        name: ignoreColumns
        schema:
          type: array
          items:
            type: string
      requestBody:
        content:
          application/json:
            examples:
              few-removals:
                summary: few removals
                value:
                  records:
                  - time: 610
                    status: failure
                  - time: 1180
                    status: failure
                  - time: 1440
                    status: failure
                  - time: 1900
                    status: failure
                  - time: 2350
                    status: failure
                  - time: 1500
                    status: suspension
                    count: 6
                  - time: 2500
                    status: suspension
                    count: 3
                  confidence: 0.9
            schema:
              $ref: "#/components/schemas/LifeRequest"
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
              description: "A table with the columns time and status, and optionally\
                \ part, mode, count, lastGood, entry and the covariates that covariateColumns\
                \ names."
          multipart/form-data:
            schema:
              type: object
              properties:
                records:
                  type: string
                  format: binary
                  description: "A table with the columns time and status, and optionally\
                    \ part, mode, count, lastGood, entry and the covariates that covariateColumns\
                    \ names."
              required:
              - records
          text/csv:
            examples:
              generator-modes:
                summary: generator modes
                value: |
                  time,status,mode
                  4210,failure,bearing wear
                  4044,failure,bearing wear
                  5650,failure,bearing wear
                  2315,failure,winding short
                  3608,suspension,
                  2924,failure,bearing wear
                  4868,failure,bearing wear
                  2749,failure,winding short
                  4604,failure,bearing wear
                  4645,failure,bearing wear
                  139,failure,winding short
                  4139,suspension,
                  3091,suspension,
                  3469,suspension,
                  132,failure,winding short
                  1723,failure,winding short
                  226,failure,winding short
                  5469,failure,bearing wear
                  2166,failure,winding short
                  3604,suspension,
                  910,failure,winding short
                  4051,suspension,
                  2,failure,winding short
                  5762,suspension,
                  4968,failure,bearing wear
                  114,failure,winding short
                  4570,suspension,
                  3458,failure,bearing wear
                  145,failure,winding short
                  782,failure,winding short
                  1,failure,winding short
                  2719,failure,bearing wear
                  3688,failure,bearing wear
                  3387,failure,winding short
                  4864,suspension,
                  3346,failure,bearing wear
                  3292,failure,winding short
                  775,failure,winding short
                  3679,failure,bearing wear
                  35,failure,winding short
                  4045,suspension,
                  3767,failure,bearing wear
                  4319,suspension,
                  1411,failure,winding short
                  5430,failure,bearing wear
                  3988,failure,bearing wear
                  2778,failure,bearing wear
                  2181,failure,winding short
                  4583,failure,bearing wear
                  4459,suspension,
                  1381,failure,winding short
                  1197,failure,winding short
                  4658,failure,bearing wear
                  3339,failure,bearing wear
                  5365,failure,bearing wear
                  3813,failure,bearing wear
                  3095,failure,winding short
                  4468,failure,winding short
                  3509,suspension,
                  688,failure,winding short
                  647,failure,winding short
                  4347,failure,bearing wear
                  531,failure,winding short
                  4764,failure,bearing wear
                  5468,failure,winding short
                  1272,failure,winding short
                  1630,failure,winding short
                  3606,failure,bearing wear
                  3519,failure,winding short
                  4521,failure,bearing wear
                  4776,failure,bearing wear
                  19,failure,winding short
                  2,failure,winding short
                  5218,failure,bearing wear
                  2971,failure,winding short
                  3473,failure,bearing wear
                  1735,failure,winding short
                  4843,failure,bearing wear
                  4574,failure,bearing wear
                  4732,failure,bearing wear
                  4779,failure,bearing wear
                  5156,failure,bearing wear
                  4093,failure,bearing wear
                  3549,suspension,
                  466,failure,winding short
                  1631,failure,winding short
                  3618,suspension,
                  3572,suspension,
                  3879,suspension,
                  4467,failure,bearing wear
              pump-removals:
                summary: pump removals
                value: |
                  Fuel pump removals (synthetic data)

                  Serial,TSO (h),Removal type
                  P-101,3327,scheduled
                  P-102,2969,scheduled
                  P-103,3432,scheduled
                  P-104,2280,unscheduled
                  P-105,4190,unscheduled
                  P-106,1725,unscheduled
                  P-107,1699,unscheduled
                  P-108,1359,scheduled
                  P-109,4866,scheduled
                  P-110,3539,scheduled
                  P-111,1257,scheduled
                  P-112,1426,scheduled
                  P-113,2119,scheduled
                  P-114,1098,unscheduled
                  P-115,3408,unscheduled
                  P-116,3633,scheduled
                  P-117,3647,unscheduled
                  P-118,2257,scheduled
                  P-119,4984,scheduled
                  P-120,3890,scheduled
                  P-121,2073,scheduled
                  P-122,1467,scheduled
                  P-123,2722,scheduled
                  P-124,2669,scheduled
                  P-125,4420,scheduled
                  P-126,233,unscheduled
                  P-127,2986,scheduled
                  P-128,2710,scheduled
                  P-129,1558,unscheduled
                  P-130,2225,scheduled
                  P-131,1672,unscheduled
                  P-132,4081,scheduled
                  P-133,1891,unscheduled
                  P-134,1428,scheduled
                  P-135,1875,scheduled
                  P-136,2900,scheduled
                  P-137,2311,unscheduled
                  P-138,1974,unscheduled
                  P-139,1881,unscheduled
                  P-140,2225,scheduled
                  P-141,4253,scheduled
                  P-142,2843,unscheduled
                  P-143,2413,unscheduled
                  P-144,3639,scheduled
                  P-145,1770,unscheduled
                  P-146,2181,scheduled
                  P-147,2450,scheduled
                  P-148,1479,scheduled
                  P-149,1695,unscheduled
                  P-150,2568,unscheduled
                  P-151,2922,scheduled
                  P-152,3038,scheduled
                  P-153,3954,unscheduled
                  P-154,1786,scheduled
                  P-155,4308,scheduled
                  P-156,1921,scheduled
                  P-157,4707,unscheduled
                  P-158,2341,unscheduled
                  P-159,3493,scheduled
                  P-160,1595,scheduled
              seal-conditions:
                summary: seal conditions
                value: |
                  Serial,Hours,Status,Temperature,Supplier
                  S201,1320,failure,55,B
                  S202,1749,failure,55,A
                  S203,2474,failure,70,A
                  S204,3832,suspension,70,A
                  S205,3354,suspension,40,B
                  S206,2942,failure,70,B
                  S207,4361,suspension,70,A
                  S208,1618,failure,85,A
                  S209,459,failure,40,B
                  S210,3610,failure,70,A
                  S211,920,failure,85,B
                  S212,1960,failure,40,A
                  S213,3015,suspension,70,B
                  S214,3418,suspension,55,A
                  S215,989,failure,85,B
                  S216,2706,suspension,70,A
                  S217,5130,failure,40,A
                  S218,3242,suspension,55,A
                  S219,765,failure,85,A
                  S220,401,failure,70,B
                  S221,5623,failure,55,B
                  S222,5295,failure,40,B
                  S223,2649,failure,70,A
                  S224,3690,failure,55,B
                  S225,2466,failure,85,A
                  S226,3450,suspension,70,A
                  S227,1649,failure,55,A
                  S228,5823,suspension,55,A
                  S229,2855,suspension,55,B
                  S230,3043,failure,70,B
                  S231,5067,failure,55,A
                  S232,3062,failure,55,B
                  S233,2221,suspension,85,A
                  S234,1561,failure,70,B
                  S235,2991,suspension,55,B
                  S236,4929,failure,40,B
                  S237,2650,suspension,85,A
                  S238,4271,failure,55,A
                  S239,2567,failure,70,B
                  S240,4742,failure,70,B
                  S241,6678,suspension,40,B
                  S242,2893,suspension,40,B
                  S243,6814,suspension,70,A
                  S244,2571,failure,85,B
                  S245,3097,suspension,55,A
                  S246,3505,failure,70,A
                  S247,3272,failure,85,A
                  S248,4314,suspension,55,A
                  S249,359,failure,85,B
                  S250,3798,suspension,40,B
                  S251,4474,failure,55,A
                  S252,7281,failure,40,B
                  S253,3740,failure,40,B
                  S254,1528,failure,70,B
                  S255,1037,failure,85,A
                  S256,2173,failure,70,B
                  S257,3641,failure,85,A
                  S258,2195,failure,70,B
                  S259,3234,suspension,55,B
                  S260,3303,failure,55,B
                  S261,672,failure,40,A
                  S262,6206,suspension,40,B
                  S263,4054,suspension,40,A
                  S264,6386,suspension,55,A
                  S265,4785,failure,40,B
                  S266,2887,failure,70,B
                  S267,4535,suspension,55,B
                  S268,3722,failure,70,A
                  S269,4603,suspension,55,B
                  S270,1398,failure,70,A
                  S271,4122,failure,55,B
                  S272,4752,failure,70,A
                  S273,6928,failure,40,B
                  S274,5466,suspension,55,A
                  S275,3910,failure,40,A
                  S276,5537,failure,55,B
                  S277,4167,suspension,55,B
                  S278,3511,failure,55,B
                  S279,1844,failure,85,B
                  S280,2250,failure,70,B
            schema:
              type: string
              description: "A table with the columns time and status, and optionally\
                \ part, mode, count, lastGood, entry and the covariates that covariateColumns\
                \ names."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LifeAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: Estimate the failure rate and fit life distributions to removal records.
      tags:
      - Estimation
  /api/v1/estimation/recurrent:
    post:
      description: Test whether repairable units fail more often as they get older.
      operationId: recurrent
      parameters:
      - description: "For a file upload: The confidence level of the two-sided confidence\
          \ bounds and of the trend test. The default is 0.9."
        in: query
        name: confidence
        schema:
          type: number
          format: double
          exclusiveMaximum: 1
          exclusiveMinimum: 0
      - description: "For a file upload: The header of the column that identifies\
          \ the units."
        in: query
        name: unitColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ ages of the units."
        in: query
        name: timeColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that separates failures\
          \ from end-of-observation records."
        in: query
        name: statusColumn
        schema:
          type: string
      - description: "For a file upload: The status values that mean a failure, such\
          \ as 1."
        in: query
        name: failureValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The status values that mean the end of a\
          \ unit's observation."
        in: query
        name: suspensionValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Set to true if the table has no status column\
          \ because every row is a failure."
        in: query
        name: allFailed
        schema:
          type: boolean
      - description: "For a file upload: The header of the column that contains the\
          \ age from which each unit was observed."
        in: query
        name: entryColumn
        schema:
          type: string
      - description: "For a file upload: The name of the sheet to read. It is needed\
          \ if several sheets could contain the table, and they are not parts of one\
          \ table."
        in: query
        name: sheet
        schema:
          type: string
      - description: "For a file upload: The decimal mark: comma or point. It is needed\
          \ only if the numbers are ambiguous, such as 1,200 with no other number\
          \ that shows the mark."
        in: query
        name: decimal
        schema:
          type: string
      - description: "For a file upload: The character encoding of a text file, such\
          \ as windows-1251. By default, it is detected from the file's contents."
        in: query
        name: encoding
        schema:
          type: string
      - description: "For a file upload: The number of the row in which the header\
          \ starts, or 0 if the table has no header. Columns without a header are\
          \ named by their numbers, counted from 1."
        in: query
        name: headerRow
        schema:
          type: integer
          format: int32
      - description: "For a file upload: The headers that the table must have, in\
          \ any order. A file with other headers is refused."
        in: query
        name: expectedHeaders
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Whether all visible sheets that contain the\
          \ table are read as one table. By default, they are if they have the same\
          \ headers and different records."
        in: query
        name: stack
        schema:
          type: boolean
      - description: "For a file upload: The fields (aircraft, part, status, month\
          \ or year) that are given in a title or a band above their rows, or as the\
          \ name of a sheet. An empty list turns this step off."
        in: query
        name: fillFromTitles
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns in which an empty\
          \ cell means the same as the cell above. An empty list turns this step off."
        in: query
        name: fillDown
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to leave out, each written as header=value,\
          \ such as Transaction=INSTALL. The value * means any cell that is not empty."
        in: query
        name: leaveOutRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to read although they look like\
          \ cancelled records or installations, each written as header=value."
        in: query
        name: keepRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns whose minutes\
          \ are added to the hours in the column on their left. An empty list turns\
          \ this step off."
        in: query
        name: minutesColumns
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: How a plain number in a column of hours is\
          \ read: decimal (the default), hoursDotMinutes (10.30 is ten and a half\
          \ hours), days or minutes."
        in: query
        name: hoursFormat
        schema:
          type: string
          enum:
          - decimal
          - hoursDotMinutes
          - days
          - minutes
      - description: "For a file upload: The headers of the columns that must not\
          \ be used. They give no warning and no error."
        in: query
        name: ignoreColumns
        schema:
          type: array
          items:
            type: string
      requestBody:
        content:
          application/json:
            examples:
              apu-repairs:
                summary: apu repairs
                value:
                  records:
                  - unit: APU-101
                    time: 2430
                    status: failure
                  - unit: APU-101
                    time: 2870
                    status: failure
                  - unit: APU-101
                    time: 4760
                    status: failure
                  - unit: APU-101
                    time: 4870
                    status: failure
                  - unit: APU-101
                    time: 5820
                    status: failure
                  - unit: APU-101
                    time: 6310
                    status: failure
                  - unit: APU-101
                    time: 6380
                    status: failure
                  - unit: APU-101
                    time: 7060
                    status: failure
                  - unit: APU-101
                    time: 7100
                    status: failure
                  - unit: APU-101
                    time: 7590
                    status: failure
                  - unit: APU-101
                    time: 7650
                    status: failure
                  - unit: APU-101
                    time: 7730
                    status: failure
                  - unit: APU-101
                    time: 8180
                    status: failure
                  - unit: APU-101
                    time: 9000
                    status: end
                  - unit: APU-102
                    time: 1450
                    status: failure
                  - unit: APU-102
                    time: 2410
                    status: failure
                  - unit: APU-102
                    time: 4420
                    status: failure
                  - unit: APU-102
                    time: 7630
                    status: failure
                  - unit: APU-102
                    time: 8200
                    status: end
                  - unit: APU-103
                    time: 2750
                    status: failure
                  - unit: APU-103
                    time: 7560
                    status: failure
                  - unit: APU-103
                    time: 7600
                    status: end
                  - unit: APU-104
                    time: 5230
                    status: failure
                  - unit: APU-104
                    time: 5650
                    status: failure
                  - unit: APU-104
                    time: 5830
                    status: failure
                  - unit: APU-104
                    time: 5970
                    status: failure
                  - unit: APU-104
                    time: 6360
                    status: failure
                  - unit: APU-104
                    time: 7890
                    status: failure
                  - unit: APU-104
                    time: 8050
                    status: failure
                  - unit: APU-104
                    time: 8710
                    status: failure
                  - unit: APU-104
                    time: 9400
                    status: end
                  - unit: APU-105
                    time: 2640
                    status: failure
                  - unit: APU-105
                    time: 4240
                    status: failure
                  - unit: APU-105
                    time: 4340
                    status: failure
                  - unit: APU-105
                    time: 4440
                    status: failure
                  - unit: APU-105
                    time: 4780
                    status: failure
                  - unit: APU-105
                    time: 6100
                    status: end
                  - unit: APU-106
                    time: 2880
                    status: failure
                  - unit: APU-106
                    time: 3680
                    status: failure
                  - unit: APU-106
                    time: 5000
                    status: end
            schema:
              $ref: "#/components/schemas/RecurrentRequest"
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
              description: "A table with the columns unit, time and status, and optionally\
                \ entry."
          multipart/form-data:
            schema:
              type: object
              properties:
                records:
                  type: string
                  format: binary
                  description: "A table with the columns unit, time and status, and\
                    \ optionally entry."
              required:
              - records
          text/csv:
            schema:
              type: string
              description: "A table with the columns unit, time and status, and optionally\
                \ entry."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RecurrentAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: Test whether repairable units fail more often as they get older.
      tags:
      - Estimation
  /api/v1/estimation/state-graph:
    post:
      description: Estimate the transition rates of a state graph from continuous
        logs or from inspection findings.
      operationId: graphRecords
      parameters:
      - description: "For a file upload: How the states were observed: continuous\
          \ if every change of state is logged, or inspections if states are seen\
          \ only at the recorded times. Required."
        in: query
        name: observed
        schema:
          type: string
          enum:
          - continuous
          - inspections
      - description: "For a file upload: The transitions that are possible, each written\
          \ as from->to with the names of its two states. By default, these are the\
          \ changes observed in the records."
        in: query
        name: transitions
        schema:
          type: array
          items:
            type: string
          minItems: 1
      - description: "For a file upload: For inspection records, the states whose\
          \ time of entry is known exactly, such as a failed state."
        in: query
        name: exactStates
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The confidence level of the two-sided confidence\
          \ bounds. The default is 0.9."
        in: query
        name: confidence
        schema:
          type: number
          format: double
          exclusiveMaximum: 1
          exclusiveMinimum: 0
      - description: "For a file upload: The header of the column that identifies\
          \ the units."
        in: query
        name: unitColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ times."
        in: query
        name: timeColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ states."
        in: query
        name: stateColumn
        schema:
          type: string
      - description: "For a file upload: The name of the sheet to read. It is needed\
          \ if several sheets could contain the table, and they are not parts of one\
          \ table."
        in: query
        name: sheet
        schema:
          type: string
      - description: "For a file upload: The decimal mark: comma or point. It is needed\
          \ only if the numbers are ambiguous, such as 1,200 with no other number\
          \ that shows the mark."
        in: query
        name: decimal
        schema:
          type: string
      - description: "For a file upload: The character encoding of a text file, such\
          \ as windows-1251. By default, it is detected from the file's contents."
        in: query
        name: encoding
        schema:
          type: string
      - description: "For a file upload: The number of the row in which the header\
          \ starts, or 0 if the table has no header. Columns without a header are\
          \ named by their numbers, counted from 1."
        in: query
        name: headerRow
        schema:
          type: integer
          format: int32
      - description: "For a file upload: The headers that the table must have, in\
          \ any order. A file with other headers is refused."
        in: query
        name: expectedHeaders
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Whether all visible sheets that contain the\
          \ table are read as one table. By default, they are if they have the same\
          \ headers and different records."
        in: query
        name: stack
        schema:
          type: boolean
      - description: "For a file upload: The fields (aircraft, part, status, month\
          \ or year) that are given in a title or a band above their rows, or as the\
          \ name of a sheet. An empty list turns this step off."
        in: query
        name: fillFromTitles
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns in which an empty\
          \ cell means the same as the cell above. An empty list turns this step off."
        in: query
        name: fillDown
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to leave out, each written as header=value,\
          \ such as Transaction=INSTALL. The value * means any cell that is not empty."
        in: query
        name: leaveOutRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to read although they look like\
          \ cancelled records or installations, each written as header=value."
        in: query
        name: keepRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns whose minutes\
          \ are added to the hours in the column on their left. An empty list turns\
          \ this step off."
        in: query
        name: minutesColumns
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: How a plain number in a column of hours is\
          \ read: decimal (the default), hoursDotMinutes (10.30 is ten and a half\
          \ hours), days or minutes."
        in: query
        name: hoursFormat
        schema:
          type: string
          enum:
          - decimal
          - hoursDotMinutes
          - days
          - minutes
      - description: "For a file upload: The headers of the columns that must not\
          \ be used. They give no warning and no error."
        in: query
        name: ignoreColumns
        schema:
          type: array
          items:
            type: string
      requestBody:
        content:
          application/json:
            examples:
              inspection-findings:
                summary: inspection findings
                value:
                  observed: inspections
                  transitions:
                  - from: A
                    to: D
                  - from: D
                    to: F
                  exactStates:
                  - F
                  records:
                  - unit: U1
                    time: 0
                    state: A
                  - unit: U1
                    time: 600
                    state: D
                  - unit: U1
                    time: 1200
                    state: D
                  - unit: U1
                    time: 1800
                    state: D
                  - unit: U1
                    time: 2400
                    state: D
                  - unit: U2
                    time: 0
                    state: A
                  - unit: U2
                    time: 600
                    state: D
                  - unit: U2
                    time: 1200
                    state: D
                  - unit: U2
                    time: 1800
                    state: D
                  - unit: U2
                    time: 2074
                    state: F
                  - unit: U3
                    time: 0
                    state: A
                  - unit: U3
                    time: 600
                    state: D
                  - unit: U3
                    time: 1200
                    state: D
                  - unit: U3
                    time: 1800
                    state: D
                  - unit: U3
                    time: 2400
                    state: D
                  - unit: U4
                    time: 0
                    state: A
                  - unit: U4
                    time: 600
                    state: A
                  - unit: U4
                    time: 1200
                    state: D
                  - unit: U4
                    time: 1338
                    state: F
                  - unit: U5
                    time: 0
                    state: A
                  - unit: U5
                    time: 600
                    state: D
                  - unit: U5
                    time: 1200
                    state: D
                  - unit: U5
                    time: 1800
                    state: D
                  - unit: U5
                    time: 2085
                    state: F
                  - unit: U6
                    time: 0
                    state: A
                  - unit: U6
                    time: 453
                    state: F
                  - unit: U7
                    time: 0
                    state: A
                  - unit: U7
                    time: 600
                    state: A
                  - unit: U7
                    time: 1200
                    state: D
                  - unit: U7
                    time: 1800
                    state: D
                  - unit: U7
                    time: 2400
                    state: D
                  - unit: U8
                    time: 0
                    state: A
                  - unit: U8
                    time: 600
                    state: A
                  - unit: U8
                    time: 1200
                    state: D
                  - unit: U8
                    time: 1351
                    state: F
            schema:
              $ref: "#/components/schemas/GraphRecordsRequest"
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
              description: "A table with the columns unit, time and state."
          multipart/form-data:
            schema:
              type: object
              properties:
                records:
                  type: string
                  format: binary
                  description: "A table with the columns unit, time and state."
              required:
              - records
          text/csv:
            schema:
              type: string
              description: "A table with the columns unit, time and state."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GraphRecordsAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: Estimate the transition rates of a state graph from continuous logs
        or from inspection findings.
      tags:
      - Estimation
  /api/v1/fleet/forecast:
    post:
      description: "Forecast the number of future failures from the current ages of\
        \ the units, with a prediction interval. With records in place of a life distribution,\
        \ the interval includes the error of the fit."
      operationId: forecast
      parameters:
      - description: "For a file upload: The type of distribution. The normal distribution\
          \ is truncated at zero, a mixture consists of several populations, and competing\
          \ consists of several failure modes."
        in: query
        name: type
        schema:
          type: string
          enum:
          - exponential
          - weibull
          - lognormal
          - normal
          - gamma
          - mixture
          - competing
      - description: "For a file upload: For an exponential distribution, the failure\
          \ rate per time unit."
        in: query
        name: rate
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "For a file upload: For a Weibull or gamma distribution, the\
          \ shape parameter. A value above 1 means an increasing failure rate (wear-out)."
        in: query
        name: shape
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "For a file upload: For a Weibull or gamma distribution, the\
          \ scale parameter, in the request's time unit."
        in: query
        name: scale
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "For a file upload: For a lognormal distribution, the mean of\
          \ the natural logarithm of the life."
        in: query
        name: mu
        schema:
          type: number
          format: double
      - description: "For a file upload: For a lognormal distribution, the standard\
          \ deviation of the natural logarithm of the life."
        in: query
        name: sigma
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "For a file upload: For a normal distribution, the mean before\
          \ truncation at zero, in the request's time unit."
        in: query
        name: mean
        schema:
          type: number
          format: double
      - description: "For a file upload: For a normal distribution, the standard deviation\
          \ before truncation at zero, in the request's time unit."
        in: query
        name: sd
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "For a file upload: For a Weibull distribution, the failure-free\
          \ age up to which no unit fails, in the request's time unit. The default\
          \ is 0."
        in: query
        name: threshold
        schema:
          type: number
          format: double
          minimum: 0
      - description: "For a file upload: For a mixture, the populations; if their\
          \ shares add up to less than 1, the remaining units never fail. For a competing\
          \ distribution, the failure modes. Write the value as a JSON list."
        in: query
        name: components
        schema:
          type: string
      - description: "For a file upload: The forecast horizons, each as the additional\
          \ operating time of every unit, in the request's time unit. Required."
        in: query
        name: horizons
        schema:
          type: array
          items:
            type: number
            format: double
            minimum: 0
          minItems: 1
      - description: "For a file upload: Whether a failed unit is replaced by a new\
          \ one, which can also fail. The default is true."
        in: query
        name: replaced
        schema:
          type: boolean
      - description: "For a file upload: The confidence level of the two-sided prediction\
          \ interval. The default is 0.9."
        in: query
        name: confidence
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
          maximum: 0.999999
      - description: "For a file upload: The type of distribution that is fitted to\
          \ the records. The default is weibull."
        in: query
        name: distribution
        schema:
          type: string
          enum:
          - exponential
          - weibull
          - lognormal
          - normal
          - gamma
      - description: "For a file upload: The name of the part whose records are used.\
          \ It is required if the records cover several parts."
        in: query
        name: part
        schema:
          type: string
      - description: "For a file upload: The number of no-fault-found removals among\
          \ the suspensions in the records. The forecast then counts such removals\
          \ too."
        in: query
        name: noFaultFound
        schema:
          type: integer
          format: int64
          minimum: 0
      - description: "For a file upload: The header of the column that contains the\
          \ ages. It is needed if several columns could be meant, such as TSN and\
          \ TSO. To set it for one file only, write the name of that upload and a\
          \ dot before it."
        in: query
        name: ageColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ number of units in each row. To set it for one file only, write the name\
          \ of that upload and a dot before it."
        in: query
        name: countColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ ages. It is needed if several columns could be meant, such as TSN and\
          \ TSO. To set it for one file only, write the name of that upload and a\
          \ dot before it."
        in: query
        name: timeColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that separates failures\
          \ from suspensions. To set it for one file only, write the name of that\
          \ upload and a dot before it."
        in: query
        name: statusColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ last age at which each failed unit was known to be working. To set it\
          \ for one file only, write the name of that upload and a dot before it."
        in: query
        name: lastGoodColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ ages at which observation began. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: entryColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ aircraft's hours at installation. These are subtracted from the time column\
          \ to give the age. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: installationColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ part names. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: partColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ failure modes. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: modeColumn
        schema:
          type: string
      - description: "For a file upload: The status values that mean a failure, such\
          \ as 1. If the column has only two values, the other value means a suspension.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: failureValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The status values that mean a suspension.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: suspensionValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Set to true if the table has no status column\
          \ because every row is a failure. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: allFailed
        schema:
          type: boolean
      - description: "For a file upload: The name of the sheet to read. It is needed\
          \ if several sheets could contain the table, and they are not parts of one\
          \ table. To set it for one file only, write the name of that upload and\
          \ a dot before it."
        in: query
        name: sheet
        schema:
          type: string
      - description: "For a file upload: The decimal mark: comma or point. It is needed\
          \ only if the numbers are ambiguous, such as 1,200 with no other number\
          \ that shows the mark. To set it for one file only, write the name of that\
          \ upload and a dot before it."
        in: query
        name: decimal
        schema:
          type: string
      - description: "For a file upload: The character encoding of a text file, such\
          \ as windows-1251. By default, it is detected from the file's contents.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: encoding
        schema:
          type: string
      - description: "For a file upload: The number of the row in which the header\
          \ starts, or 0 if the table has no header. Columns without a header are\
          \ named by their numbers, counted from 1. To set it for one file only, write\
          \ the name of that upload and a dot before it."
        in: query
        name: headerRow
        schema:
          type: integer
          format: int32
      - description: "For a file upload: The headers that the table must have, in\
          \ any order. A file with other headers is refused. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: expectedHeaders
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Whether all visible sheets that contain the\
          \ table are read as one table. By default, they are if they have the same\
          \ headers and different records. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: stack
        schema:
          type: boolean
      - description: "For a file upload: The fields (aircraft, part, status, month\
          \ or year) that are given in a title or a band above their rows, or as the\
          \ name of a sheet. An empty list turns this step off. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: fillFromTitles
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns in which an empty\
          \ cell means the same as the cell above. An empty list turns this step off.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: fillDown
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to leave out, each written as header=value,\
          \ such as Transaction=INSTALL. The value * means any cell that is not empty.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: leaveOutRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to read although they look like\
          \ cancelled records or installations, each written as header=value. To set\
          \ it for one file only, write the name of that upload and a dot before it."
        in: query
        name: keepRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns whose minutes\
          \ are added to the hours in the column on their left. An empty list turns\
          \ this step off. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: minutesColumns
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: How a plain number in a column of hours is\
          \ read: decimal (the default), hoursDotMinutes (10.30 is ten and a half\
          \ hours), days or minutes. To set it for one file only, write the name of\
          \ that upload and a dot before it."
        in: query
        name: hoursFormat
        schema:
          type: string
          enum:
          - decimal
          - hoursDotMinutes
          - days
          - minutes
      - description: "For a file upload: The headers of the columns that must not\
          \ be used. They give no warning and no error. To set it for one file only,\
          \ write the name of that upload and a dot before it."
        in: query
        name: ignoreColumns
        schema:
          type: array
          items:
            type: string
      requestBody:
        content:
          application/json:
            examples:
              boost-pumps:
                summary: boost pumps
                value:
                  life:
                    type: weibull
                    shape: 2.344
                    scale: 6573
                  units:
                  - age: 31
                  - age: 84
                  - age: 259
                  - age: 539
                  - age: 551
                  - age: 732
                  - age: 782
                  - age: 852
                  - age: 976
                  - age: 1227
                  - age: 1396
                  - age: 1435
                  - age: 2110
                  - age: 2158
                  - age: 2898
                  - age: 4998
                  - age: 5873
                  - age: 6020
                  - age: 6871
                  - age: 6925
                  - age: 7022
                  - age: 7402
                  - age: 8031
                  - age: 8927
                  horizons:
                  - 750
                  - 3000
              from-records:
                summary: from records
                value:
                  records:
                  - time: 1723
                    status: failure
                  - time: 1772
                    status: failure
                  - time: 2057
                    status: failure
                  - time: 2297
                    status: failure
                  - time: 2326
                    status: failure
                  - time: 2471
                    status: failure
                  - time: 2502
                    status: failure
                  - time: 2900
                    status: suspension
                    count: 53
                  units:
                  - age: 2900
                    count: 53
                  horizons:
                  - 1000
                  replaced: false
            schema:
              $ref: "#/components/schemas/ForecastRequest"
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
              description: "A table of the units in service, with the column age,\
                \ and optionally count. An age of n/a is unknown, and so is an empty\
                \ age in a row that has other cells."
          multipart/form-data:
            schema:
              type: object
              properties:
                records:
                  type: string
                  format: binary
                  description: "A table of failures and suspensions with the columns\
                    \ time and status, in place of a life distribution."
                units:
                  type: string
                  format: binary
                  description: "A table of the units in service, with the column age,\
                    \ and optionally count. An age of n/a is unknown, and so is an\
                    \ empty age in a row that has other cells."
              required:
              - units
          text/csv:
            schema:
              type: string
              description: "A table of the units in service, with the column age,\
                \ and optionally count. An age of n/a is unknown, and so is an empty\
                \ age in a row that has other cells."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ForecastAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: "Forecast the number of future failures from the current ages of the\
        \ units, with a prediction interval."
      tags:
      - Fleet
  /api/v1/fleet/investigation:
    post:
      description: "Investigate the removals of a part: find rogue units, and compare\
        \ aircraft, types, bases, positions, part numbers, shops and seasons."
      operationId: investigation
      parameters:
      - description: "For a file upload: The name of the part or the family to investigate.\
          \ Name a family to compare its part numbers."
        in: query
        name: part
        schema:
          type: string
      - description: "For a file upload: The factors to compare. By default, every\
          \ factor that the records can support is used."
        in: query
        name: by
        schema:
          type: array
          items:
            type: string
            enum:
            - aircraft
            - type
            - base
            - position
            - partNumber
            - shop
            - season
          minItems: 1
      - description: "For a file upload: The confidence level of the two-sided bounds.\
          \ If nothing is wrong, it is also the probability that no cause is named,\
          \ and that no rogue unit is named. The default is 0.95."
        in: query
        name: confidence
        schema:
          type: number
          format: double
          exclusiveMaximum: 1
          exclusiveMinimum: 0
      - description: "For a file upload: Whether every unit was new at the start of\
          \ its aircraft's utilisation records. The default is false."
        in: query
        name: newAtStart
        schema:
          type: boolean
      - description: "For a file upload: The first month whose removals and flying\
          \ are counted, such as 2025-01. Earlier records still give the ages and\
          \ the shops of the units. By default, all months are counted."
        in: query
        name: from
        schema:
          type: string
      - description: "For a file upload: The last month whose records are used, such\
          \ as 2025-03. By default, all months are used."
        in: query
        name: asOf
        schema:
          type: string
      - description: "For a file upload: The aircraft type to which the investigation\
          \ is limited. By default, all aircraft are included."
        in: query
        name: type
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ part names, in each table that has such a column. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: partColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that separates unscheduled\
          \ removals from scheduled removals. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: statusColumn
        schema:
          type: string
      - description: "For a file upload: The status values that mean an unscheduled\
          \ removal. If the column has only two values, the other value means a scheduled\
          \ removal. To set it for one file only, write the name of that upload and\
          \ a dot before it."
        in: query
        name: failureValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The status values that mean a scheduled removal.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: suspensionValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Set to true if the table has no status column\
          \ because every removal was unscheduled. To set it for one file only, write\
          \ the name of that upload and a dot before it."
        in: query
        name: allFailed
        schema:
          type: boolean
      - description: "For a file upload: The order of day, month and year in dates:\
          \ dmy, mdy or ymd. It is needed only if the dates do not show whether 03/04\
          \ is in March or in April. To set it for one file only, write the name of\
          \ that upload and a dot before it."
        in: query
        name: dateOrder
        schema:
          type: string
          enum:
          - dmy
          - mdy
          - ymd
      - description: "For a file upload: The header of the column that identifies\
          \ the aircraft, in each table that has such a column. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: aircraftColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ removal dates. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: dateColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ installation positions, in each table that has such a column. To set it\
          \ for one file only, write the name of that upload and a dot before it."
        in: query
        name: positionColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ serial numbers of the removed or installed units. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: serialColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ shop findings. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: findingColumn
        schema:
          type: string
      - description: "For a file upload: Additional shop findings that mean no fault\
          \ found. NFF and similar terms are already recognised. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: noFaultFoundValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The header of the column that contains the\
          \ installation dates. To set it for one file only, write the name of that\
          \ upload and a dot before it."
        in: query
        name: installedColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ ages of the removed or installed units, such as TSO. Columns named TSI\
          \ or CSI are recognised automatically. To set it for one file only, write\
          \ the name of that upload and a dot before it."
        in: query
        name: ageColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ months in the utilisation table. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: monthColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ flight hours of each month. To set it for one file only, write the name\
          \ of that upload and a dot before it."
        in: query
        name: hoursColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ flight cycles of each month. To set it for one file only, write the name\
          \ of that upload and a dot before it."
        in: query
        name: cyclesColumn
        schema:
          type: string
      - description: "For a file upload: What runs across the columns of the utilisation\
          \ table: months, aircraft, or none if the table is a list. To set it for\
          \ one file only, write the name of that upload and a dot before it."
        in: query
        name: unpivot
        schema:
          type: string
          enum:
          - months
          - aircraft
          - none
      - description: "For a file upload: How the utilisation is counted: none if each\
          \ row gives the use in its own period, sinceNew for counters such as TSN\
          \ and CSN, or yearToDate for totals that start again in January. To set\
          \ it for one file only, write the name of that upload and a dot before it."
        in: query
        name: runningTotals
        schema:
          type: string
          enum:
          - none
          - sinceNew
          - yearToDate
      - description: "For a file upload: The year of months that are written without\
          \ one, such as 2025, or 2024/25 if they run into the next year. To set it\
          \ for one file only, write the name of that upload and a dot before it."
        in: query
        name: year
        schema:
          type: string
      - description: "For a file upload: Additional status values that mean a robbery\
          \ or a swap of a working unit. To set it for one file only, write the name\
          \ of that upload and a dot before it."
        in: query
        name: convenienceValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The header of the column that says whether\
          \ a removed unit was repaired or overhauled. To set it for one file only,\
          \ write the name of that upload and a dot before it."
        in: query
        name: workscopeColumn
        schema:
          type: string
      - description: "For a file upload: Additional workscopes after which a unit\
          \ keeps its age. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: repairValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Additional workscopes after which a unit\
          \ is as good as new. To set it for one file only, write the name of that\
          \ upload and a dot before it."
        in: query
        name: overhaulValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The header of the column that contains the\
          \ aircraft types, in the tables of aircraft and of parts. To set it for\
          \ one file only, write the name of that upload and a dot before it."
        in: query
        name: typeColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ bases in the table of aircraft. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: baseColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ families in the table of parts. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: familyColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ turnaround times in days, in the table of parts. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: turnaroundDaysColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ number of demands in a year, in the table of parts. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: demandPerYearColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ price of one spare unit, in the table of parts. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: priceColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ cost of one shop visit, in the table of parts. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: repairCostColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ number of spare units that are owned, in the table of parts. To set it\
          \ for one file only, write the name of that upload and a dot before it."
        in: query
        name: onHandColumn
        schema:
          type: string
      - description: "For a file upload: The name of the sheet to read. It is needed\
          \ if several sheets could contain the table, and they are not parts of one\
          \ table. To set it for one file only, write the name of that upload and\
          \ a dot before it."
        in: query
        name: sheet
        schema:
          type: string
      - description: "For a file upload: The decimal mark: comma or point. It is needed\
          \ only if the numbers are ambiguous, such as 1,200 with no other number\
          \ that shows the mark. To set it for one file only, write the name of that\
          \ upload and a dot before it."
        in: query
        name: decimal
        schema:
          type: string
      - description: "For a file upload: The character encoding of a text file, such\
          \ as windows-1251. By default, it is detected from the file's contents.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: encoding
        schema:
          type: string
      - description: "For a file upload: The number of the row in which the header\
          \ starts, or 0 if the table has no header. Columns without a header are\
          \ named by their numbers, counted from 1. To set it for one file only, write\
          \ the name of that upload and a dot before it."
        in: query
        name: headerRow
        schema:
          type: integer
          format: int32
      - description: "For a file upload: The headers that the table must have, in\
          \ any order. A file with other headers is refused. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: expectedHeaders
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Whether all visible sheets that contain the\
          \ table are read as one table. By default, they are if they have the same\
          \ headers and different records. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: stack
        schema:
          type: boolean
      - description: "For a file upload: The fields (aircraft, part, status, month\
          \ or year) that are given in a title or a band above their rows, or as the\
          \ name of a sheet. An empty list turns this step off. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: fillFromTitles
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns in which an empty\
          \ cell means the same as the cell above. An empty list turns this step off.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: fillDown
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to leave out, each written as header=value,\
          \ such as Transaction=INSTALL. The value * means any cell that is not empty.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: leaveOutRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to read although they look like\
          \ cancelled records or installations, each written as header=value. To set\
          \ it for one file only, write the name of that upload and a dot before it."
        in: query
        name: keepRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns whose minutes\
          \ are added to the hours in the column on their left. An empty list turns\
          \ this step off. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: minutesColumns
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: How a plain number in a column of hours is\
          \ read: decimal (the default), hoursDotMinutes (10.30 is ten and a half\
          \ hours), days or minutes. To set it for one file only, write the name of\
          \ that upload and a dot before it."
        in: query
        name: hoursFormat
        schema:
          type: string
          enum:
          - decimal
          - hoursDotMinutes
          - days
          - minutes
      - description: "For a file upload: The headers of the columns that must not\
          \ be used. They give no warning and no error. To set it for one file only,\
          \ write the name of that upload and a dot before it."
        in: query
        name: ignoreColumns
        schema:
          type: array
          items:
            type: string
      requestBody:
        content:
          application/json:
            examples:
              two-bases:
                summary: two bases
                value:
                  part: air filter
                  by:
                  - base
                  removals:
                  - date: 2025-01-07
                    aircraft: XX-PAD
                    part: air filter
                    status: failure
                  - date: 2025-01-18
                    aircraft: XX-PAC
                    part: air filter
                    status: failure
                  - date: 2025-02-09
                    aircraft: XX-PAC
                    part: air filter
                    status: failure
                  - date: 2025-02-20
                    aircraft: XX-PAB
                    part: air filter
                    status: failure
                  - date: 2025-02-25
                    aircraft: XX-PAD
                    part: air filter
                    status: failure
                  - date: 2025-03-12
                    aircraft: XX-PAD
                    part: air filter
                    status: failure
                  - date: 2025-03-27
                    aircraft: XX-PAC
                    part: air filter
                    status: failure
                  - date: 2025-03-30
                    aircraft: XX-PAD
                    part: air filter
                    status: failure
                  - date: 2025-04-08
                    aircraft: XX-PAC
                    part: air filter
                    status: failure
                  - date: 2025-04-11
                    aircraft: XX-PAA
                    part: air filter
                    status: failure
                  - date: 2025-05-02
                    aircraft: XX-PAD
                    part: air filter
                    status: failure
                  - date: 2025-05-19
                    aircraft: XX-PAC
                    part: air filter
                    status: failure
                  - date: 2025-05-28
                    aircraft: XX-PAD
                    part: air filter
                    status: failure
                  - date: 2025-06-10
                    aircraft: XX-PAD
                    part: air filter
                    status: failure
                  - date: 2025-06-22
                    aircraft: XX-PAC
                    part: air filter
                    status: failure
                  utilisation:
                  - aircraft: XX-PAA
                    month: 2025-01
                    hours: 237
                  - aircraft: XX-PAA
                    month: 2025-02
                    hours: 244
                  - aircraft: XX-PAA
                    month: 2025-03
                    hours: 251
                  - aircraft: XX-PAA
                    month: 2025-04
                    hours: 258
                  - aircraft: XX-PAA
                    month: 2025-05
                    hours: 265
                  - aircraft: XX-PAA
                    month: 2025-06
                    hours: 232
                  - aircraft: XX-PAB
                    month: 2025-01
                    hours: 250
                  - aircraft: XX-PAB
                    month: 2025-02
                    hours: 257
                  - aircraft: XX-PAB
                    month: 2025-03
                    hours: 264
                  - aircraft: XX-PAB
                    month: 2025-04
                    hours: 231
                  - aircraft: XX-PAB
                    month: 2025-05
                    hours: 238
                  - aircraft: XX-PAB
                    month: 2025-06
                    hours: 245
                  - aircraft: XX-PAC
                    month: 2025-01
                    hours: 263
                  - aircraft: XX-PAC
                    month: 2025-02
                    hours: 230
                  - aircraft: XX-PAC
                    month: 2025-03
                    hours: 237
                  - aircraft: XX-PAC
                    month: 2025-04
                    hours: 244
                  - aircraft: XX-PAC
                    month: 2025-05
                    hours: 251
                  - aircraft: XX-PAC
                    month: 2025-06
                    hours: 258
                  - aircraft: XX-PAD
                    month: 2025-01
                    hours: 236
                  - aircraft: XX-PAD
                    month: 2025-02
                    hours: 243
                  - aircraft: XX-PAD
                    month: 2025-03
                    hours: 250
                  - aircraft: XX-PAD
                    month: 2025-04
                    hours: 257
                  - aircraft: XX-PAD
                    month: 2025-05
                    hours: 264
                  - aircraft: XX-PAD
                    month: 2025-06
                    hours: 231
                  parts:
                  - name: air filter
                    quantity: 1
                  aircraft:
                  - name: XX-PAA
                    base: coast
                  - name: XX-PAB
                    base: coast
                  - name: XX-PAC
                    base: desert
                  - name: XX-PAD
                    base: desert
            schema:
              $ref: "#/components/schemas/InvestigationRequest"
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
              description: "A table with the columns date, aircraft, part and status,\
                \ and optionally position, serial, finding, installed, age, ATA, QPA,\
                \ partOn, serialOn, workscope and shop. A workbook can also contain\
                \ the other tables of the fleet, on other sheets."
          multipart/form-data:
            schema:
              type: object
              properties:
                aircraft:
                  type: string
                  format: binary
                  description: "A table of all aircraft, with the column name, and\
                    \ optionally type and base."
                installed:
                  type: string
                  format: binary
                  description: "A table of the units that are installed at the end\
                    \ of the utilisation, with the columns aircraft and part, and\
                    \ optionally position, serial and age."
                parts:
                  type: string
                  format: binary
                  description: "A table with the column name, and optionally quantity,\
                    \ ata, turnaroundDays, type and family."
                removals:
                  type: string
                  format: binary
                  description: "A table with the columns date, aircraft, part and\
                    \ status, and optionally position, serial, finding, installed,\
                    \ age, ATA, QPA, partOn, serialOn, workscope and shop. A workbook\
                    \ can also contain the other tables of the fleet, on other sheets."
                utilisation:
                  type: string
                  format: binary
                  description: "A table with the columns aircraft, month and hours,\
                    \ and optionally cycles. A grid of aircraft by months is also\
                    \ accepted."
              required:
              - removals
          text/csv:
            schema:
              type: string
              description: "A table with the columns date, aircraft, part and status,\
                \ and optionally position, serial, finding, installed, age, ATA, QPA,\
                \ partOn, serialOn, workscope and shop. A workbook can also contain\
                \ the other tables of the fleet, on other sheets."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InvestigationAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: "Investigate the removals of a part: find rogue units, and compare\
        \ aircraft, types, bases, positions, part numbers, shops and seasons."
      tags:
      - Fleet
  /api/v1/fleet/lives:
    post:
      description: "Derive life records, including the units that have not failed,\
        \ from dated removals and utilisation."
      operationId: lives
      parameters:
      - description: "For a file upload: The unit in which to measure the lives: hours,\
          \ cycles or days. The default is hours."
        in: query
        name: clock
        schema:
          type: string
          enum:
          - hours
          - cycles
          - days
      - description: "For a file upload: Whether every unit was new at the start of\
          \ its aircraft's utilisation records. The default is false."
        in: query
        name: newAtStart
        schema:
          type: boolean
      - description: "For a file upload: The names of the parts to include in the\
          \ result. By default, all parts are included, each under its own part number.\
          \ Name a family to get the lives of all its part numbers together."
        in: query
        name: onlyParts
        schema:
          type: array
          items:
            type: string
          minItems: 1
      - description: "For a file upload: The last month whose records are used, such\
          \ as 2025-03. Later removals and utilisation are left out. By default, all\
          \ months are used."
        in: query
        name: asOf
        schema:
          type: string
      - description: "For a file upload: The aircraft type to which the result is\
          \ limited. By default, all aircraft are included."
        in: query
        name: type
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ part names, in each table that has such a column. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: partColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that separates unscheduled\
          \ removals from scheduled removals. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: statusColumn
        schema:
          type: string
      - description: "For a file upload: The status values that mean an unscheduled\
          \ removal. If the column has only two values, the other value means a scheduled\
          \ removal. To set it for one file only, write the name of that upload and\
          \ a dot before it."
        in: query
        name: failureValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The status values that mean a scheduled removal.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: suspensionValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Set to true if the table has no status column\
          \ because every removal was unscheduled. To set it for one file only, write\
          \ the name of that upload and a dot before it."
        in: query
        name: allFailed
        schema:
          type: boolean
      - description: "For a file upload: The order of day, month and year in dates:\
          \ dmy, mdy or ymd. It is needed only if the dates do not show whether 03/04\
          \ is in March or in April. To set it for one file only, write the name of\
          \ that upload and a dot before it."
        in: query
        name: dateOrder
        schema:
          type: string
          enum:
          - dmy
          - mdy
          - ymd
      - description: "For a file upload: The header of the column that identifies\
          \ the aircraft, in each table that has such a column. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: aircraftColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ removal dates. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: dateColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ installation positions, in each table that has such a column. To set it\
          \ for one file only, write the name of that upload and a dot before it."
        in: query
        name: positionColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ serial numbers of the removed or installed units. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: serialColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ shop findings. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: findingColumn
        schema:
          type: string
      - description: "For a file upload: Additional shop findings that mean no fault\
          \ found. NFF and similar terms are already recognised. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: noFaultFoundValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The header of the column that contains the\
          \ installation dates. To set it for one file only, write the name of that\
          \ upload and a dot before it."
        in: query
        name: installedColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ ages of the removed or installed units, such as TSO. Columns named TSI\
          \ or CSI are recognised automatically. To set it for one file only, write\
          \ the name of that upload and a dot before it."
        in: query
        name: ageColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ months in the utilisation table. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: monthColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ flight hours of each month. To set it for one file only, write the name\
          \ of that upload and a dot before it."
        in: query
        name: hoursColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ flight cycles of each month. To set it for one file only, write the name\
          \ of that upload and a dot before it."
        in: query
        name: cyclesColumn
        schema:
          type: string
      - description: "For a file upload: What runs across the columns of the utilisation\
          \ table: months, aircraft, or none if the table is a list. To set it for\
          \ one file only, write the name of that upload and a dot before it."
        in: query
        name: unpivot
        schema:
          type: string
          enum:
          - months
          - aircraft
          - none
      - description: "For a file upload: How the utilisation is counted: none if each\
          \ row gives the use in its own period, sinceNew for counters such as TSN\
          \ and CSN, or yearToDate for totals that start again in January. To set\
          \ it for one file only, write the name of that upload and a dot before it."
        in: query
        name: runningTotals
        schema:
          type: string
          enum:
          - none
          - sinceNew
          - yearToDate
      - description: "For a file upload: The year of months that are written without\
          \ one, such as 2025, or 2024/25 if they run into the next year. To set it\
          \ for one file only, write the name of that upload and a dot before it."
        in: query
        name: year
        schema:
          type: string
      - description: "For a file upload: Additional status values that mean a robbery\
          \ or a swap of a working unit. To set it for one file only, write the name\
          \ of that upload and a dot before it."
        in: query
        name: convenienceValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The header of the column that says whether\
          \ a removed unit was repaired or overhauled. To set it for one file only,\
          \ write the name of that upload and a dot before it."
        in: query
        name: workscopeColumn
        schema:
          type: string
      - description: "For a file upload: Additional workscopes after which a unit\
          \ keeps its age. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: repairValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Additional workscopes after which a unit\
          \ is as good as new. To set it for one file only, write the name of that\
          \ upload and a dot before it."
        in: query
        name: overhaulValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The header of the column that contains the\
          \ aircraft types, in the tables of aircraft and of parts. To set it for\
          \ one file only, write the name of that upload and a dot before it."
        in: query
        name: typeColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ bases in the table of aircraft. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: baseColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ families in the table of parts. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: familyColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ turnaround times in days, in the table of parts. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: turnaroundDaysColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ number of demands in a year, in the table of parts. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: demandPerYearColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ price of one spare unit, in the table of parts. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: priceColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ cost of one shop visit, in the table of parts. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: repairCostColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ number of spare units that are owned, in the table of parts. To set it\
          \ for one file only, write the name of that upload and a dot before it."
        in: query
        name: onHandColumn
        schema:
          type: string
      - description: "For a file upload: The name of the sheet to read. It is needed\
          \ if several sheets could contain the table, and they are not parts of one\
          \ table. To set it for one file only, write the name of that upload and\
          \ a dot before it."
        in: query
        name: sheet
        schema:
          type: string
      - description: "For a file upload: The decimal mark: comma or point. It is needed\
          \ only if the numbers are ambiguous, such as 1,200 with no other number\
          \ that shows the mark. To set it for one file only, write the name of that\
          \ upload and a dot before it."
        in: query
        name: decimal
        schema:
          type: string
      - description: "For a file upload: The character encoding of a text file, such\
          \ as windows-1251. By default, it is detected from the file's contents.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: encoding
        schema:
          type: string
      - description: "For a file upload: The number of the row in which the header\
          \ starts, or 0 if the table has no header. Columns without a header are\
          \ named by their numbers, counted from 1. To set it for one file only, write\
          \ the name of that upload and a dot before it."
        in: query
        name: headerRow
        schema:
          type: integer
          format: int32
      - description: "For a file upload: The headers that the table must have, in\
          \ any order. A file with other headers is refused. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: expectedHeaders
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Whether all visible sheets that contain the\
          \ table are read as one table. By default, they are if they have the same\
          \ headers and different records. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: stack
        schema:
          type: boolean
      - description: "For a file upload: The fields (aircraft, part, status, month\
          \ or year) that are given in a title or a band above their rows, or as the\
          \ name of a sheet. An empty list turns this step off. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: fillFromTitles
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns in which an empty\
          \ cell means the same as the cell above. An empty list turns this step off.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: fillDown
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to leave out, each written as header=value,\
          \ such as Transaction=INSTALL. The value * means any cell that is not empty.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: leaveOutRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to read although they look like\
          \ cancelled records or installations, each written as header=value. To set\
          \ it for one file only, write the name of that upload and a dot before it."
        in: query
        name: keepRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns whose minutes\
          \ are added to the hours in the column on their left. An empty list turns\
          \ this step off. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: minutesColumns
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: How a plain number in a column of hours is\
          \ read: decimal (the default), hoursDotMinutes (10.30 is ten and a half\
          \ hours), days or minutes. To set it for one file only, write the name of\
          \ that upload and a dot before it."
        in: query
        name: hoursFormat
        schema:
          type: string
          enum:
          - decimal
          - hoursDotMinutes
          - days
          - minutes
      - description: "For a file upload: The headers of the columns that must not\
          \ be used. They give no warning and no error. To set it for one file only,\
          \ write the name of that upload and a dot before it."
        in: query
        name: ignoreColumns
        schema:
          type: array
          items:
            type: string
      requestBody:
        content:
          application/json:
            examples:
              two-new-aircraft:
                summary: two new aircraft
                value:
                  removals:
                  - date: 2025-01-20
                    aircraft: XX-PAA
                    part: boost pump
                    status: failure
                    position: LH
                  - date: 2025-02-14
                    aircraft: XX-PAB
                    part: boost pump
                    status: failure
                    position: RH
                    finding: noFaultFound
                  - date: 2025-03-05
                    aircraft: XX-PAA
                    part: boost pump
                    status: suspension
                    position: LH
                  utilisation:
                  - aircraft: XX-PAA
                    month: 2025-01
                    hours: 231
                    cycles: 77
                  - aircraft: XX-PAA
                    month: 2025-02
                    hours: 212
                    cycles: 70
                  - aircraft: XX-PAA
                    month: 2025-03
                    hours: 255
                    cycles: 85
                  - aircraft: XX-PAB
                    month: 2025-01
                    hours: 240
                    cycles: 80
                  - aircraft: XX-PAB
                    month: 2025-02
                    hours: 205
                    cycles: 68
                  - aircraft: XX-PAB
                    month: 2025-03
                    hours: 249
                    cycles: 83
                  parts:
                  - name: boost pump
                    quantity: 2
                  newAtStart: true
            schema:
              $ref: "#/components/schemas/LivesRequest"
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
              description: "A table with the columns date, aircraft, part and status,\
                \ and optionally position, serial, finding, installed, age, ATA, QPA,\
                \ partOn, serialOn, workscope and shop. A workbook can also contain\
                \ the other tables of the fleet, on other sheets."
          multipart/form-data:
            schema:
              type: object
              properties:
                aircraft:
                  type: string
                  format: binary
                  description: "A table of all aircraft, with the column name, and\
                    \ optionally type and base."
                installed:
                  type: string
                  format: binary
                  description: "A table of the units that are installed at the end\
                    \ of the utilisation, with the columns aircraft and part, and\
                    \ optionally position, serial and age."
                parts:
                  type: string
                  format: binary
                  description: "A table with the column name, and optionally quantity,\
                    \ ata, turnaroundDays, type and family."
                removals:
                  type: string
                  format: binary
                  description: "A table with the columns date, aircraft, part and\
                    \ status, and optionally position, serial, finding, installed,\
                    \ age, ATA, QPA, partOn, serialOn, workscope and shop. A workbook\
                    \ can also contain the other tables of the fleet, on other sheets."
                utilisation:
                  type: string
                  format: binary
                  description: "A table with the columns aircraft, month and hours,\
                    \ and optionally cycles. A grid of aircraft by months is also\
                    \ accepted."
              required:
              - removals
          text/csv:
            schema:
              type: string
              description: "A table with the columns date, aircraft, part and status,\
                \ and optionally position, serial, finding, installed, age, ATA, QPA,\
                \ partOn, serialOn, workscope and shop. A workbook can also contain\
                \ the other tables of the fleet, on other sheets."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LivesAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: "Derive life records, including the units that have not failed, from\
        \ dated removals and utilisation."
      tags:
      - Fleet
  /api/v1/fleet/provisioning:
    post:
      description: "Find next year's spares for a required protection or for a budget,\
        \ with the order of the purchases and the shop bill."
      operationId: provisioning
      parameters:
      - description: "For a file upload: The required probability that a part's stock\
          \ covers its units that are away for repair. The default is 0.95."
        in: query
        name: protection
        schema:
          type: number
          format: double
          exclusiveMaximum: 1
          exclusiveMinimum: 0
      - description: "For a file upload: Next year's flying, as a multiple of the\
          \ present flying. With records, the present flying is that of today's aircraft\
          \ in the last twelve months. The default is 1."
        in: query
        name: growth
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
          maximum: 100
      - description: "For a file upload: The money for buying spares, beyond the units\
          \ on hand. With it, the stocks are those with the fewest expected backorders,\
          \ and every part needs a price."
        in: query
        name: budget
        schema:
          type: number
          format: double
          maximum: 1000000000000000
          minimum: 0
      - description: "For a file upload: The names of the parts or families to stock;\
          \ by default, all parts."
        in: query
        name: onlyParts
        schema:
          type: array
          items:
            type: string
          minItems: 1
      - description: "For a file upload: The last month whose records are used, such\
          \ as 2025-03. By default, all months are used."
        in: query
        name: asOf
        schema:
          type: string
      - description: "For a file upload: The aircraft type to which the records are\
          \ limited. By default, all aircraft are included."
        in: query
        name: type
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ part names, in each table that has such a column. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: partColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that separates unscheduled\
          \ removals from scheduled removals. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: statusColumn
        schema:
          type: string
      - description: "For a file upload: The status values that mean an unscheduled\
          \ removal. If the column has only two values, the other value means a scheduled\
          \ removal. To set it for one file only, write the name of that upload and\
          \ a dot before it."
        in: query
        name: failureValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The status values that mean a scheduled removal.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: suspensionValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Set to true if the table has no status column\
          \ because every removal was unscheduled. To set it for one file only, write\
          \ the name of that upload and a dot before it."
        in: query
        name: allFailed
        schema:
          type: boolean
      - description: "For a file upload: The order of day, month and year in dates:\
          \ dmy, mdy or ymd. It is needed only if the dates do not show whether 03/04\
          \ is in March or in April. To set it for one file only, write the name of\
          \ that upload and a dot before it."
        in: query
        name: dateOrder
        schema:
          type: string
          enum:
          - dmy
          - mdy
          - ymd
      - description: "For a file upload: The header of the column that identifies\
          \ the aircraft, in each table that has such a column. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: aircraftColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ removal dates. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: dateColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ installation positions, in each table that has such a column. To set it\
          \ for one file only, write the name of that upload and a dot before it."
        in: query
        name: positionColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ serial numbers of the removed or installed units. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: serialColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ shop findings. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: findingColumn
        schema:
          type: string
      - description: "For a file upload: Additional shop findings that mean no fault\
          \ found. NFF and similar terms are already recognised. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: noFaultFoundValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The header of the column that contains the\
          \ installation dates. To set it for one file only, write the name of that\
          \ upload and a dot before it."
        in: query
        name: installedColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ ages of the removed or installed units, such as TSO. Columns named TSI\
          \ or CSI are recognised automatically. To set it for one file only, write\
          \ the name of that upload and a dot before it."
        in: query
        name: ageColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ months in the utilisation table. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: monthColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ flight hours of each month. To set it for one file only, write the name\
          \ of that upload and a dot before it."
        in: query
        name: hoursColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ flight cycles of each month. To set it for one file only, write the name\
          \ of that upload and a dot before it."
        in: query
        name: cyclesColumn
        schema:
          type: string
      - description: "For a file upload: What runs across the columns of the utilisation\
          \ table: months, aircraft, or none if the table is a list. To set it for\
          \ one file only, write the name of that upload and a dot before it."
        in: query
        name: unpivot
        schema:
          type: string
          enum:
          - months
          - aircraft
          - none
      - description: "For a file upload: How the utilisation is counted: none if each\
          \ row gives the use in its own period, sinceNew for counters such as TSN\
          \ and CSN, or yearToDate for totals that start again in January. To set\
          \ it for one file only, write the name of that upload and a dot before it."
        in: query
        name: runningTotals
        schema:
          type: string
          enum:
          - none
          - sinceNew
          - yearToDate
      - description: "For a file upload: The year of months that are written without\
          \ one, such as 2025, or 2024/25 if they run into the next year. To set it\
          \ for one file only, write the name of that upload and a dot before it."
        in: query
        name: year
        schema:
          type: string
      - description: "For a file upload: Additional status values that mean a robbery\
          \ or a swap of a working unit. To set it for one file only, write the name\
          \ of that upload and a dot before it."
        in: query
        name: convenienceValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The header of the column that says whether\
          \ a removed unit was repaired or overhauled. To set it for one file only,\
          \ write the name of that upload and a dot before it."
        in: query
        name: workscopeColumn
        schema:
          type: string
      - description: "For a file upload: Additional workscopes after which a unit\
          \ keeps its age. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: repairValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Additional workscopes after which a unit\
          \ is as good as new. To set it for one file only, write the name of that\
          \ upload and a dot before it."
        in: query
        name: overhaulValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The header of the column that contains the\
          \ aircraft types, in the tables of aircraft and of parts. To set it for\
          \ one file only, write the name of that upload and a dot before it."
        in: query
        name: typeColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ bases in the table of aircraft. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: baseColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ families in the table of parts. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: familyColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ turnaround times in days, in the table of parts. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: turnaroundDaysColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ number of demands in a year, in the table of parts. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: demandPerYearColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ price of one spare unit, in the table of parts. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: priceColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ cost of one shop visit, in the table of parts. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: repairCostColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ number of spare units that are owned, in the table of parts. To set it\
          \ for one file only, write the name of that upload and a dot before it."
        in: query
        name: onHandColumn
        schema:
          type: string
      - description: "For a file upload: The name of the sheet to read. It is needed\
          \ if several sheets could contain the table, and they are not parts of one\
          \ table. To set it for one file only, write the name of that upload and\
          \ a dot before it."
        in: query
        name: sheet
        schema:
          type: string
      - description: "For a file upload: The decimal mark: comma or point. It is needed\
          \ only if the numbers are ambiguous, such as 1,200 with no other number\
          \ that shows the mark. To set it for one file only, write the name of that\
          \ upload and a dot before it."
        in: query
        name: decimal
        schema:
          type: string
      - description: "For a file upload: The character encoding of a text file, such\
          \ as windows-1251. By default, it is detected from the file's contents.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: encoding
        schema:
          type: string
      - description: "For a file upload: The number of the row in which the header\
          \ starts, or 0 if the table has no header. Columns without a header are\
          \ named by their numbers, counted from 1. To set it for one file only, write\
          \ the name of that upload and a dot before it."
        in: query
        name: headerRow
        schema:
          type: integer
          format: int32
      - description: "For a file upload: The headers that the table must have, in\
          \ any order. A file with other headers is refused. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: expectedHeaders
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Whether all visible sheets that contain the\
          \ table are read as one table. By default, they are if they have the same\
          \ headers and different records. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: stack
        schema:
          type: boolean
      - description: "For a file upload: The fields (aircraft, part, status, month\
          \ or year) that are given in a title or a band above their rows, or as the\
          \ name of a sheet. An empty list turns this step off. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: fillFromTitles
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns in which an empty\
          \ cell means the same as the cell above. An empty list turns this step off.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: fillDown
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to leave out, each written as header=value,\
          \ such as Transaction=INSTALL. The value * means any cell that is not empty.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: leaveOutRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to read although they look like\
          \ cancelled records or installations, each written as header=value. To set\
          \ it for one file only, write the name of that upload and a dot before it."
        in: query
        name: keepRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns whose minutes\
          \ are added to the hours in the column on their left. An empty list turns\
          \ this step off. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: minutesColumns
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: How a plain number in a column of hours is\
          \ read: decimal (the default), hoursDotMinutes (10.30 is ten and a half\
          \ hours), days or minutes. To set it for one file only, write the name of\
          \ that upload and a dot before it."
        in: query
        name: hoursFormat
        schema:
          type: string
          enum:
          - decimal
          - hoursDotMinutes
          - days
          - minutes
      - description: "For a file upload: The headers of the columns that must not\
          \ be used. They give no warning and no error. To set it for one file only,\
          \ write the name of that upload and a dot before it."
        in: query
        name: ignoreColumns
        schema:
          type: array
          items:
            type: string
      requestBody:
        content:
          application/json:
            examples:
              a-budget:
                summary: a budget
                value:
                  parts:
                  - name: generator
                    demandPerYear: 14
                    turnaroundDays: 50
                    price: 45000
                    repairCost: 11000
                    onHand: 2
                  - name: boost pump
                    demandPerYear: 11
                    turnaroundDays: 45
                    price: 14000
                    repairCost: 3800
                    onHand: 1
                  - name: bleed valve
                    demandPerYear: 19
                    turnaroundDays: 40
                    price: 19000
                    repairCost: 4600
                    onHand: 2
                  - name: battery
                    demandPerYear: 36
                    turnaroundDays: 14
                    price: 4800
                    repairCost: 650
                    onHand: 1
                  - name: weather radar
                    demandPerYear: 3
                    turnaroundDays: 45
                    price: 59000
                    repairCost: 7400
                    onHand: 0
                  budget: 150000
            schema:
              $ref: "#/components/schemas/ProvisioningRequest"
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
              description: "A table with the columns name and turnaroundDays, and\
                \ optionally quantity, type, family, price, repairCost, onHand and\
                \ demandPerYear. If every part has a demandPerYear, no other table\
                \ is needed."
          multipart/form-data:
            schema:
              type: object
              properties:
                aircraft:
                  type: string
                  format: binary
                  description: "A table of all aircraft, with the column name, and\
                    \ optionally type and base."
                installed:
                  type: string
                  format: binary
                  description: "A table of the units that are installed at the end\
                    \ of the utilisation, with the columns aircraft and part, and\
                    \ optionally position, serial and age."
                parts:
                  type: string
                  format: binary
                  description: "A table with the columns name and turnaroundDays,\
                    \ and optionally quantity, type, family, price, repairCost, onHand\
                    \ and demandPerYear. If every part has a demandPerYear, no other\
                    \ table is needed."
                removals:
                  type: string
                  format: binary
                  description: "A table with the columns date, aircraft, part and\
                    \ status, and optionally position, serial, finding, installed,\
                    \ age, ATA, QPA, partOn, serialOn, workscope and shop. A workbook\
                    \ can also contain the other tables of the fleet, on other sheets."
                utilisation:
                  type: string
                  format: binary
                  description: "A table with the columns aircraft, month and hours,\
                    \ and optionally cycles. A grid of aircraft by months is also\
                    \ accepted."
          text/csv:
            schema:
              type: string
              description: "A table with the columns name and turnaroundDays, and\
                \ optionally quantity, type, family, price, repairCost, onHand and\
                \ demandPerYear. If every part has a demandPerYear, no other table\
                \ is needed."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProvisioningAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: "Find next year's spares for a required protection or for a budget,\
        \ with the order of the purchases and the shop bill."
      tags:
      - Fleet
  /api/v1/fleet/reliability:
    post:
      description: "Produce the monthly reliability report: removals, pilot reports,\
        \ dispatch reliability, repeat defects, alerts and spares."
      operationId: reliability
      parameters:
      - description: "For a file upload: The last month of the report, such as 2025-03.\
          \ The default is the last month of the utilisation."
        in: query
        name: asOf
        schema:
          type: string
      - description: "For a file upload: The length of the alert window in months,\
          \ ending with the month asOf. The default is 3."
        in: query
        name: window
        schema:
          type: integer
          format: int32
          maximum: 1200
          minimum: 1
      - description: "For a file upload: The length in months of the baseline period,\
          \ which comes immediately before the alert window and sets the alert level.\
          \ The default is 12."
        in: query
        name: baseline
        schema:
          type: integer
          format: int32
          maximum: 1200
          minimum: 1
      - description: "For a file upload: The required probability that the stock of\
          \ spares is sufficient. The default is 0.95."
        in: query
        name: protection
        schema:
          type: number
          format: double
          exclusiveMaximum: 1
          exclusiveMinimum: 0
      - description: "For a file upload: The names of the parts or families to report;\
          \ by default, all parts. The results for chapters and aircraft always include\
          \ every part."
        in: query
        name: onlyParts
        schema:
          type: array
          items:
            type: string
          minItems: 1
      - description: "For a file upload: Whether to include the statistics for each\
          \ month. Set it to false to leave them out."
        in: query
        name: months
        schema:
          type: boolean
      - description: "For a file upload: The aircraft type to which the result is\
          \ limited. By default, all aircraft are included."
        in: query
        name: type
        schema:
          type: string
      - description: "For a file upload: A delay counts if it is longer than this\
          \ many minutes. The default is 15."
        in: query
        name: delayMinutes
        schema:
          type: number
          format: double
          minimum: 0
      - description: "For a file upload: The number of different days on which a repeat\
          \ defect must be reported. The default is 3."
        in: query
        name: repeatCount
        schema:
          type: integer
          format: int32
          maximum: 1000
          minimum: 2
      - description: "For a file upload: The largest number of days from the first\
          \ of those reports to the last. The default is 15."
        in: query
        name: repeatDays
        schema:
          type: integer
          format: int32
          maximum: 36500
          minimum: 1
      - description: "For a file upload: Whether the alerts and trends of pilot reports\
          \ and interruptions allow for events that come in clusters, as the reports\
          \ of a repeat defect do. The default is false, which gives a warning where\
          \ a cluster could explain an alert or a trend."
        in: query
        name: allowForClusters
        schema:
          type: boolean
      - description: "For a file upload: Whether the events are known to be complete\
          \ for all months of the utilisation. The default is false, which gives no\
          \ rates for months in which a log seems to be missing."
        in: query
        name: eventsComplete
        schema:
          type: boolean
      - description: "For a file upload: Whether to leave out the events in months\
          \ in which their aircraft has no flight hours, such as reports from a heavy\
          \ check. The default is false, which refuses them."
        in: query
        name: skipEventsWithoutFlying
        schema:
          type: boolean
      - description: "For a file upload: The method for setting alert levels. The\
          \ default, exact, controls the probability of a false alert for any fleet\
          \ size; poisson and meanPlusSigma are the methods that are customary in\
          \ the industry."
        in: query
        name: method
        schema:
          type: string
          enum:
          - exact
          - poisson
          - meanPlusSigma
      - description: "For a file upload: The confidence level of the alerts and trends:\
          \ 1 minus the probability of a false alert or a false trend. The default\
          \ is 0.95."
        in: query
        name: confidence
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
          maximum: 0.999999999
      - description: "For a file upload: The number of standard deviations that the\
          \ method meanPlusSigma adds to the mean rate. The default is 2."
        in: query
        name: sigmas
        schema:
          type: number
          format: double
          minimum: 0
      - description: "For a file upload: The header of the column that contains the\
          \ part names, in each table that has such a column. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: partColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that separates unscheduled\
          \ removals from scheduled removals. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: statusColumn
        schema:
          type: string
      - description: "For a file upload: The status values that mean an unscheduled\
          \ removal. If the column has only two values, the other value means a scheduled\
          \ removal. To set it for one file only, write the name of that upload and\
          \ a dot before it."
        in: query
        name: failureValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The status values that mean a scheduled removal.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: suspensionValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Set to true if the table has no status column\
          \ because every removal was unscheduled. To set it for one file only, write\
          \ the name of that upload and a dot before it."
        in: query
        name: allFailed
        schema:
          type: boolean
      - description: "For a file upload: The order of day, month and year in dates:\
          \ dmy, mdy or ymd. It is needed only if the dates do not show whether 03/04\
          \ is in March or in April. To set it for one file only, write the name of\
          \ that upload and a dot before it."
        in: query
        name: dateOrder
        schema:
          type: string
          enum:
          - dmy
          - mdy
          - ymd
      - description: "For a file upload: The header of the column that identifies\
          \ the aircraft, in each table that has such a column. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: aircraftColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ removal dates. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: dateColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ installation positions, in each table that has such a column. To set it\
          \ for one file only, write the name of that upload and a dot before it."
        in: query
        name: positionColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ serial numbers of the removed or installed units. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: serialColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ shop findings. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: findingColumn
        schema:
          type: string
      - description: "For a file upload: Additional shop findings that mean no fault\
          \ found. NFF and similar terms are already recognised. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: noFaultFoundValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The header of the column that contains the\
          \ installation dates. To set it for one file only, write the name of that\
          \ upload and a dot before it."
        in: query
        name: installedColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ ages of the removed or installed units, such as TSO. Columns named TSI\
          \ or CSI are recognised automatically. To set it for one file only, write\
          \ the name of that upload and a dot before it."
        in: query
        name: ageColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ months in the utilisation table. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: monthColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ flight hours of each month. To set it for one file only, write the name\
          \ of that upload and a dot before it."
        in: query
        name: hoursColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ flight cycles of each month. To set it for one file only, write the name\
          \ of that upload and a dot before it."
        in: query
        name: cyclesColumn
        schema:
          type: string
      - description: "For a file upload: What runs across the columns of the utilisation\
          \ table: months, aircraft, or none if the table is a list. To set it for\
          \ one file only, write the name of that upload and a dot before it."
        in: query
        name: unpivot
        schema:
          type: string
          enum:
          - months
          - aircraft
          - none
      - description: "For a file upload: How the utilisation is counted: none if each\
          \ row gives the use in its own period, sinceNew for counters such as TSN\
          \ and CSN, or yearToDate for totals that start again in January. To set\
          \ it for one file only, write the name of that upload and a dot before it."
        in: query
        name: runningTotals
        schema:
          type: string
          enum:
          - none
          - sinceNew
          - yearToDate
      - description: "For a file upload: The year of months that are written without\
          \ one, such as 2025, or 2024/25 if they run into the next year. To set it\
          \ for one file only, write the name of that upload and a dot before it."
        in: query
        name: year
        schema:
          type: string
      - description: "For a file upload: Additional status values that mean a robbery\
          \ or a swap of a working unit. To set it for one file only, write the name\
          \ of that upload and a dot before it."
        in: query
        name: convenienceValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The header of the column that says whether\
          \ a removed unit was repaired or overhauled. To set it for one file only,\
          \ write the name of that upload and a dot before it."
        in: query
        name: workscopeColumn
        schema:
          type: string
      - description: "For a file upload: Additional workscopes after which a unit\
          \ keeps its age. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: repairValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Additional workscopes after which a unit\
          \ is as good as new. To set it for one file only, write the name of that\
          \ upload and a dot before it."
        in: query
        name: overhaulValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The header of the column that contains the\
          \ aircraft types, in the tables of aircraft and of parts. To set it for\
          \ one file only, write the name of that upload and a dot before it."
        in: query
        name: typeColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ bases in the table of aircraft. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: baseColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ families in the table of parts. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: familyColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ turnaround times in days, in the table of parts. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: turnaroundDaysColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ number of demands in a year, in the table of parts. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: demandPerYearColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ price of one spare unit, in the table of parts. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: priceColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ cost of one shop visit, in the table of parts. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: repairCostColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ number of spare units that are owned, in the table of parts. To set it\
          \ for one file only, write the name of that upload and a dot before it."
        in: query
        name: onHandColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ kind of each event. To set it for one file only, write the name of that\
          \ upload and a dot before it."
        in: query
        name: kindColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ ATA code of each event. To set it for one file only, write the name of\
          \ that upload and a dot before it."
        in: query
        name: ataColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ length of each delay, in minutes or as hh:mm. To set it for one file only,\
          \ write the name of that upload and a dot before it."
        in: query
        name: delayColumn
        schema:
          type: string
      - description: "For a file upload: Additional kinds that mean a pilot report.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: pirepValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Additional kinds that mean a maintenance\
          \ report. To set it for one file only, write the name of that upload and\
          \ a dot before it."
        in: query
        name: marepValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Additional kinds that mean a delay. To set\
          \ it for one file only, write the name of that upload and a dot before it."
        in: query
        name: delayValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Additional kinds that mean a cancelled flight.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: cancellationValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Additional kinds that mean a diversion. To\
          \ set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: diversionValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Additional kinds that mean an air turnback.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: turnbackValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Whether rows that describe the same event\
          \ count once. These are rows with the same aircraft and the same defect\
          \ number or flight, or else equal rows. By default, a 400 or a warning asks\
          \ about such rows. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: mergeEvents
        schema:
          type: boolean
      - description: "For a file upload: The name of the sheet to read. It is needed\
          \ if several sheets could contain the table, and they are not parts of one\
          \ table. To set it for one file only, write the name of that upload and\
          \ a dot before it."
        in: query
        name: sheet
        schema:
          type: string
      - description: "For a file upload: The decimal mark: comma or point. It is needed\
          \ only if the numbers are ambiguous, such as 1,200 with no other number\
          \ that shows the mark. To set it for one file only, write the name of that\
          \ upload and a dot before it."
        in: query
        name: decimal
        schema:
          type: string
      - description: "For a file upload: The character encoding of a text file, such\
          \ as windows-1251. By default, it is detected from the file's contents.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: encoding
        schema:
          type: string
      - description: "For a file upload: The number of the row in which the header\
          \ starts, or 0 if the table has no header. Columns without a header are\
          \ named by their numbers, counted from 1. To set it for one file only, write\
          \ the name of that upload and a dot before it."
        in: query
        name: headerRow
        schema:
          type: integer
          format: int32
      - description: "For a file upload: The headers that the table must have, in\
          \ any order. A file with other headers is refused. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: expectedHeaders
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Whether all visible sheets that contain the\
          \ table are read as one table. By default, they are if they have the same\
          \ headers and different records. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: stack
        schema:
          type: boolean
      - description: "For a file upload: The fields (aircraft, part, status, month\
          \ or year) that are given in a title or a band above their rows, or as the\
          \ name of a sheet. An empty list turns this step off. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: fillFromTitles
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns in which an empty\
          \ cell means the same as the cell above. An empty list turns this step off.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: fillDown
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to leave out, each written as header=value,\
          \ such as Transaction=INSTALL. The value * means any cell that is not empty.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: leaveOutRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to read although they look like\
          \ cancelled records or installations, each written as header=value. To set\
          \ it for one file only, write the name of that upload and a dot before it."
        in: query
        name: keepRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns whose minutes\
          \ are added to the hours in the column on their left. An empty list turns\
          \ this step off. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: minutesColumns
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: How a plain number in a column of hours is\
          \ read: decimal (the default), hoursDotMinutes (10.30 is ten and a half\
          \ hours), days or minutes. To set it for one file only, write the name of\
          \ that upload and a dot before it."
        in: query
        name: hoursFormat
        schema:
          type: string
          enum:
          - decimal
          - hoursDotMinutes
          - days
          - minutes
      - description: "For a file upload: The headers of the columns that must not\
          \ be used. They give no warning and no error. To set it for one file only,\
          \ write the name of that upload and a dot before it."
        in: query
        name: ignoreColumns
        schema:
          type: array
          items:
            type: string
      requestBody:
        content:
          application/json:
            examples:
              events:
                summary: events
                value:
                  events:
                  - date: 2025-04-09
                    aircraft: XX-PAA
                    kind: pirep
                    ata: 32-42
                  - date: 2025-05-17
                    aircraft: XX-PAB
                    kind: delay
                    ata: 21-51
                    minutes: 12
                  - date: 2025-06-02
                    aircraft: XX-PAB
                    kind: pirep
                    ata: 36-11
                  - date: 2025-06-02
                    aircraft: XX-PAB
                    kind: delay
                    ata: 36-11
                    minutes: 40
                  - date: 2025-06-06
                    aircraft: XX-PAB
                    kind: marep
                    ata: 36-11
                  - date: 2025-06-13
                    aircraft: XX-PAB
                    kind: pirep
                    ata: 36-11
                  - date: 2025-06-13
                    aircraft: XX-PAB
                    kind: cancellation
                    ata: 36-11
                  utilisation:
                  - aircraft: XX-PAA
                    month: 2025-04
                    hours: 262
                    cycles: 119
                  - aircraft: XX-PAA
                    month: 2025-05
                    hours: 281
                    cycles: 128
                  - aircraft: XX-PAA
                    month: 2025-06
                    hours: 290
                    cycles: 131
                  - aircraft: XX-PAB
                    month: 2025-04
                    hours: 248
                    cycles: 112
                  - aircraft: XX-PAB
                    month: 2025-05
                    hours: 279
                    cycles: 127
                  - aircraft: XX-PAB
                    month: 2025-06
                    hours: 296
                    cycles: 135
                  alertLevels:
                  - subject: pireps
                    name: "36"
                    level: 1.1
              half-a-year:
                summary: half a year
                value:
                  removals:
                  - date: 2025-02-11
                    aircraft: XX-PAA
                    part: bleed valve
                    status: failure
                  - date: 2025-03-20
                    aircraft: XX-PAB
                    part: boost pump
                    status: failure
                    finding: noFaultFound
                  - date: 2025-04-08
                    aircraft: XX-PAB
                    part: boost pump
                    status: suspension
                  - date: 2025-06-02
                    aircraft: XX-PAA
                    part: bleed valve
                    status: failure
                  - date: 2025-06-13
                    aircraft: XX-PAB
                    part: bleed valve
                    status: failure
                  - date: 2025-06-24
                    aircraft: XX-PAA
                    part: bleed valve
                    status: failure
                  utilisation:
                  - aircraft: XX-PAA
                    month: 2025-01
                    hours: 231
                  - aircraft: XX-PAA
                    month: 2025-02
                    hours: 212
                  - aircraft: XX-PAA
                    month: 2025-03
                    hours: 255
                  - aircraft: XX-PAA
                    month: 2025-04
                    hours: 270
                  - aircraft: XX-PAA
                    month: 2025-05
                    hours: 288
                  - aircraft: XX-PAA
                    month: 2025-06
                    hours: 301
                  - aircraft: XX-PAB
                    month: 2025-01
                    hours: 240
                  - aircraft: XX-PAB
                    month: 2025-02
                    hours: 205
                  - aircraft: XX-PAB
                    month: 2025-03
                    hours: 249
                  - aircraft: XX-PAB
                    month: 2025-04
                    hours: 61
                  - aircraft: XX-PAB
                    month: 2025-05
                    hours: 279
                  - aircraft: XX-PAB
                    month: 2025-06
                    hours: 296
                  parts:
                  - name: bleed valve
                    quantity: 2
                    ata: "36"
                    turnaroundDays: 40
                  - name: boost pump
                    quantity: 2
                    ata: "28"
                    turnaroundDays: 45
                  window: 1
                  baseline: 5
            schema:
              $ref: "#/components/schemas/ReliabilityRequest"
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
              description: "A table with the columns date, aircraft, part and status,\
                \ and optionally position, serial, finding, installed, age, ATA, QPA,\
                \ partOn, serialOn, workscope and shop. A workbook can also contain\
                \ the other tables of the fleet, on other sheets."
          multipart/form-data:
            schema:
              type: object
              properties:
                aircraft:
                  type: string
                  format: binary
                  description: "A table of all aircraft, with the column name, and\
                    \ optionally type and base."
                alertLevels:
                  type: string
                  format: binary
                  description: "A table of approved alert levels, with the columns\
                    \ subject, name and level, and optionally type and window."
                delays:
                  type: string
                  format: binary
                  description: "A log of delays with the columns date and aircraft,\
                    \ and optionally ata, minutes and kind. A row without a kind is\
                    \ a delay."
                events:
                  type: string
                  format: binary
                  description: "A table of technical events with the columns date,\
                    \ aircraft and kind, and optionally ata and minutes. With events,\
                    \ the removals are optional."
                installed:
                  type: string
                  format: binary
                  description: "A table of the units that are installed at the end\
                    \ of the utilisation, with the columns aircraft and part, and\
                    \ optionally position, serial and age."
                parts:
                  type: string
                  format: binary
                  description: "A table with the column name, and optionally quantity,\
                    \ ata, turnaroundDays, type and family."
                pireps:
                  type: string
                  format: binary
                  description: "A log of pilot reports with the columns date and aircraft,\
                    \ and optionally ata and kind. A row without a kind is a pilot\
                    \ report."
                removals:
                  type: string
                  format: binary
                  description: "A table with the columns date, aircraft, part and\
                    \ status, and optionally position, serial, finding, installed,\
                    \ age, ATA, QPA, partOn, serialOn, workscope and shop. A workbook\
                    \ can also contain the other tables of the fleet, on other sheets."
                utilisation:
                  type: string
                  format: binary
                  description: "A table with the columns aircraft, month and hours,\
                    \ and optionally cycles. A grid of aircraft by months is also\
                    \ accepted."
          text/csv:
            schema:
              type: string
              description: "A table with the columns date, aircraft, part and status,\
                \ and optionally position, serial, finding, installed, age, ATA, QPA,\
                \ partOn, serialOn, workscope and shop. A workbook can also contain\
                \ the other tables of the fleet, on other sheets."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReliabilityAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: "Produce the monthly reliability report: removals, pilot reports, dispatch\
        \ reliability, repeat defects, alerts and spares."
      tags:
      - Fleet
  /api/v1/intervals/damage-development:
    post:
      description: Find the damage peak for any distributions of the time to damage
        and of the time from damage to failure.
      operationId: damageDevelopment
      requestBody:
        content:
          application/json:
            examples:
              wear-then-crack-growth:
                summary: wear then crack growth
                value:
                  damage:
                    type: weibull
                    shape: 2.5
                    scale: 1200
                  development:
                    type: lognormal
                    mu: 6.2
                    sigma: 0.5
                  maxFailureProbability: 0.01
                  grid:
                    to: 3000
                    points: 16
            schema:
              $ref: "#/components/schemas/DevelopmentRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DevelopmentAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: Find the damage peak for any distributions of the time to damage and
        of the time from damage to failure.
      tags:
      - Intervals
  /api/v1/intervals/damage-peak:
    post:
      description: Find the time at which a unit is most likely to be damaged but
        not yet failed.
      operationId: damagePeak
      requestBody:
        content:
          application/json:
            examples:
              damage-then-failure:
                summary: damage then failure
                value:
                  model:
                    transitions:
                    - from: A
                      to: D
                      rate: 0.005
                      label: lambda1
                    - from: D
                      to: F
                      rate: 0.001
                      label: lambda2
                  state: D
                  limits:
                  - state: F
                    atMost: 0.1
                  grid:
                    to: 1500
                    points: 16
              rates-from-few-events:
                summary: rates from few events
                value:
                  model:
                    transitions:
                    - from: A
                      to: D
                      events: 12
                      exposure: 2400
                    - from: D
                      to: F
                      events: 5
                      exposure: 5000
                  state: D
                  limits:
                  - state: F
                    atMost: 0.25
                  uncertainty:
                    samples: 2000
                    confidence: 0.9
                    seed: 1
              six-transitions:
                summary: six transitions
                value:
                  model:
                    transitions:
                    - from: A
                      to: D
                      rate: 0.005
                    - from: A
                      to: F
                      rate: 2.0E-4
                    - from: D
                      to: F
                      rate: 0.001
                    - from: D
                      to: A
                      rate: 1.0E-4
                    - from: F
                      to: A
                      rate: 3.0E-5
                    - from: F
                      to: D
                      rate: 5.0E-5
                  state: D
            schema:
              $ref: "#/components/schemas/DamagePeakRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DamagePeakAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: Find the time at which a unit is most likely to be damaged but not
        yet failed.
      tags:
      - Intervals
  /api/v1/intervals/economic:
    post:
      description: Find the maintenance interval that gives the best balance between
        cost and reliability.
      operationId: economic
      requestBody:
        content:
          application/json:
            examples:
              age-replacement:
                summary: age replacement
                value:
                  life:
                    type: weibull
                    shape: 2.5
                    scale: 1000
                  scheduledCost: 1
                  failureCost: 5
                  policy: ageReplacement
                  goal: minCost
                  grid:
                    from: 100
                    to: 1500
                    points: 15
            schema:
              $ref: "#/components/schemas/EconomicRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EconomicAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: Find the maintenance interval that gives the best balance between cost
        and reliability.
      tags:
      - Intervals
  /api/v1/intervals/entropy-doctrine:
    post:
      description: "Find the damage-peak interval by the entropy doctrine, without\
        \ computing state probabilities."
      operationId: entropyDoctrine
      requestBody:
        content:
          application/json:
            examples:
              partial-restoration:
                summary: partial restoration
                value:
                  model:
                    transitions:
                    - from: new
                      to: worn
                      rate: 0.005
                      label: lambda1
                    - from: worn
                      to: poor
                      rate: 0.001
                      label: lambda2
                    - from: poor
                      to: worn
                      rate: 0.002
                      label: mu
                  state: worn
                  grid:
                    from: -1500
                    to: 1500
                    points: 7
            schema:
              $ref: "#/components/schemas/EntropyRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EntropyAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: "Find the damage-peak interval by the entropy doctrine, without computing\
        \ state probabilities."
      tags:
      - Intervals
  /api/v1/intervals/inspection:
    post:
      description: "Find the inspection interval with the lowest cost, by the delay-time\
        \ model."
      operationId: inspection
      requestBody:
        content:
          application/json:
            examples:
              delay-time:
                summary: delay time
                value:
                  defectRate: 0.002
                  delay:
                    type: weibull
                    shape: 1.8
                    scale: 600
                  inspectionCost: 150
                  repairCost: 400
                  failureCost: 6000
                  grid:
                    from: 50
                    to: 800
                    points: 16
            schema:
              $ref: "#/components/schemas/InspectionRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InspectionAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: "Find the inspection interval with the lowest cost, by the delay-time\
        \ model."
      tags:
      - Intervals
  /api/v1/intervals/limit:
    post:
      description: Show how the interval and a state probability behave as two characteristic
        roots approach each other.
      operationId: doubleRoot
      requestBody:
        content:
          application/json:
            examples:
              partial-restoration:
                summary: partial restoration
                value:
                  model:
                    transitions:
                    - from: new
                      to: worn
                      rate: 0.005
                      label: lambda1
                    - from: worn
                      to: poor
                      rate: 0.001
                      label: lambda2
                    - from: poor
                      to: worn
                      rate: 0.002
                      label: mu
                  state: worn
                  vary: lambda2
                  time: 450
            schema:
              $ref: "#/components/schemas/DoubleRootRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DoubleRootAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: Show how the interval and a state probability behave as two characteristic
        roots approach each other.
      tags:
      - Intervals
  /api/v1/intervals/poisson-threshold:
    post:
      description: Find the time at which a given number of damage events reaches
        a given probability.
      operationId: poissonThreshold
      requestBody:
        content:
          application/json:
            examples:
              two-damages:
                summary: two damages
                value:
                  rate: 0.001
                  count: 2
                  probability: 0.05
                  grid:
                    to: 1000
                    points: 11
            schema:
              $ref: "#/components/schemas/PoissonRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PoissonAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: Find the time at which a given number of damage events reaches a given
        probability.
      tags:
      - Intervals
  /api/v1/limits:
    get:
      description: Show the limits on the size and computing time of one request.
      operationId: limits
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Limits"
          description: The result of the computation.
      summary: Show the limits on the size and computing time of one request.
      tags:
      - Service
  /api/v1/markov/closed-form:
    post:
      description: Solve a small state graph in closed form.
      operationId: closedForm
      requestBody:
        content:
          application/json:
            examples:
              damage-then-failure:
                summary: damage then failure
                value:
                  model:
                    transitions:
                    - from: A
                      to: D
                      rate: 0.005
                      label: lambda1
                    - from: D
                      to: F
                      rate: 0.001
                      label: lambda2
              overhaul-cycle:
                summary: overhaul cycle
                value:
                  model:
                    transitions:
                    - from: A
                      to: D
                      rate: 0.004
                    - from: D
                      to: F
                      rate: 0.003
                    - from: F
                      to: A
                      rate: 0.005
            schema:
              $ref: "#/components/schemas/ClosedFormRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ClosedFormAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: Solve a small state graph in closed form.
      tags:
      - State graphs
  /api/v1/markov/import:
    post:
      description: "Convert a PRISM model or export, a table of transitions or a rate\
        \ matrix into a state graph model."
      operationId: importGraph
      parameters:
      - description: "For a file upload: The name of the sheet to read. It is needed\
          \ if several sheets could contain the table, and they are not parts of one\
          \ table. To set it for one file only, write the name of that upload and\
          \ a dot before it."
        in: query
        name: sheet
        schema:
          type: string
      - description: "For a file upload: The decimal mark: comma or point. It is needed\
          \ only if the numbers are ambiguous, such as 1,200 with no other number\
          \ that shows the mark. To set it for one file only, write the name of that\
          \ upload and a dot before it."
        in: query
        name: decimal
        schema:
          type: string
      - description: "For a file upload: The character encoding of a text file, such\
          \ as windows-1251. By default, it is detected from the file's contents.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: encoding
        schema:
          type: string
      - description: "For a file upload: The number of the row in which the header\
          \ starts, or 0 if the table has no header. Columns without a header are\
          \ named by their numbers, counted from 1. To set it for one file only, write\
          \ the name of that upload and a dot before it."
        in: query
        name: headerRow
        schema:
          type: integer
          format: int32
      - description: "For a file upload: The headers that the table must have, in\
          \ any order. A file with other headers is refused. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: expectedHeaders
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Whether all visible sheets that contain the\
          \ table are read as one table. By default, they are if they have the same\
          \ headers and different records. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: stack
        schema:
          type: boolean
      - description: "For a file upload: The fields (aircraft, part, status, month\
          \ or year) that are given in a title or a band above their rows, or as the\
          \ name of a sheet. An empty list turns this step off. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: fillFromTitles
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns in which an empty\
          \ cell means the same as the cell above. An empty list turns this step off.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: fillDown
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to leave out, each written as header=value,\
          \ such as Transaction=INSTALL. The value * means any cell that is not empty.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: leaveOutRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to read although they look like\
          \ cancelled records or installations, each written as header=value. To set\
          \ it for one file only, write the name of that upload and a dot before it."
        in: query
        name: keepRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns whose minutes\
          \ are added to the hours in the column on their left. An empty list turns\
          \ this step off. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: minutesColumns
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: How a plain number in a column of hours is\
          \ read: decimal (the default), hoursDotMinutes (10.30 is ten and a half\
          \ hours), days or minutes. To set it for one file only, write the name of\
          \ that upload and a dot before it."
        in: query
        name: hoursFormat
        schema:
          type: string
          enum:
          - decimal
          - hoursDotMinutes
          - days
          - minutes
      - description: "For a file upload: The headers of the columns that must not\
          \ be used. They give no warning and no error. To set it for one file only,\
          \ write the name of that upload and a dot before it."
        in: query
        name: ignoreColumns
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The values of the constants that the PRISM\
          \ model leaves undefined, in the form N=16,rate=0.5."
        in: query
        name: constants
        schema:
          type: array
          items:
            type: string
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                labels:
                  type: string
                  format: binary
                  description: A PRISM .lab file. The file can be gzipped.
                transitions:
                  type: string
                  format: binary
                  description: "A ctmc model in the PRISM language, a PRISM .tra file,\
                    \ or a table that lists the transitions (from, to, rate) or contains\
                    \ a rate matrix. The file can be gzipped."
              required:
              - transitions
          text/csv:
            examples:
              arcs:
                summary: arcs
                value: |
                  from,to,rate,label
                  A,D,0.005,lambda1
                  D,F,0.001,lambda2
                  D,A,0.002,repair
              rate-matrix:
                summary: rate matrix
                value: |
                  state,A,D,F
                  A,-0.005,0.005,0
                  D,0.002,-0.003,0.001
                  F,0,0,0
            schema:
              type: string
              description: "A ctmc model in the PRISM language, a PRISM .tra file,\
                \ or a table that lists the transitions (from, to, rate) or contains\
                \ a rate matrix. The file can be gzipped."
          text/plain:
            examples:
              flight-computers:
                summary: flight computers
                value: |
                  // Three flight control computers, of which two must work, and one repair crew.
                  // The rates and costs are synthetic. Time is in hours.
                  ctmc

                  const double failure = 2e-4;
                  const double callOut = 1/4; // the crew takes four hours to come
                  const double repair = 1/8;

                  module first
                    ok1 : bool init true;
                    [fail1] ok1 -> failure : (ok1'=false);
                    [fix1] !ok1 -> (ok1'=true);
                  endmodule

                  module second = first [ok1=ok2, fail1=fail2, fix1=fix2] endmodule
                  module third = first [ok1=ok3, fail1=fail3, fix1=fix3] endmodule

                  formula working = (ok1 ? 1 : 0) + (ok2 ? 1 : 0) + (ok3 ? 1 : 0);

                  // The crew repairs one computer at a time, and leaves when all work.
                  module crew
                    onSite : bool;
                    [arrive] !onSite & working < 3 -> callOut : (onSite'=true);
                    [fix1] onSite -> repair : (onSite'=working < 2);
                    [fix2] onSite & ok1 -> repair : (onSite'=working < 2);
                    [fix3] onSite & ok1 & ok2 -> repair : (onSite'=working < 2);
                  endmodule

                  label "degraded" = working = 2;
                  label "down" = working < 2;

                  rewards "cost"
                    working < 2 : 10000; // each hour on the ground
                    onSite : 150;
                    [arrive] true : 600;
                  endrewards
            schema:
              type: string
              description: "A ctmc model in the PRISM language, a PRISM .tra file,\
                \ or a table that lists the transitions (from, to, rate) or contains\
                \ a rate matrix. The file can be gzipped."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Model"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: "Convert a PRISM model or export, a table of transitions or a rate\
        \ matrix into a state graph model."
      tags:
      - State graphs
  /api/v1/markov/measures:
    post:
      description: "Compute reliability, availability, mean time to failure and the\
        \ steady state."
      operationId: measures
      requestBody:
        content:
          application/json:
            examples:
              flight-situations:
                summary: flight situations
                value:
                  model:
                    transitions:
                    - from: R0
                      to: R1
                      rate: 0.001
                    - from: R1
                      to: R0
                      rate: 2.0
                    - from: R1
                      to: R2
                      rate: 0.01
                    - from: R2
                      to: R1
                      rate: 1.0
                    - from: R2
                      to: R3
                      rate: 0.01
                    - from: R3
                      to: R2
                      rate: 0.5
                    - from: R3
                      to: R4
                      rate: 0.01
                    - from: R0
                      to: R2
                      rate: 1.0E-6
                    groups:
                      emergencyOrWorse:
                      - R3
                      - R4
                  down: emergencyOrWorse
                  times:
                  - 2
                  - 10
              generator-costs:
                summary: generator costs
                value:
                  model:
                    prism: |-
                      ctmc
                      const int N;
                      module generators
                        up : [0..N] init N;
                        [fail] up > 0 -> up * 1e-3 : (up'=up-1);
                        [repair] up < N -> 0.1 : (up'=up+1);
                      endmodule
                      rewards "cost"
                        up < 2 : 5000;
                        [repair] true : 800;
                      endrewards
                    constants:
                      "N": 3
                    where:
                      down: up < 2
                  down: down
                  rewards:
                  - cost
                  times:
                  - 100
                  - 3000
            schema:
              $ref: "#/components/schemas/MeasuresRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MeasuresAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: "Compute reliability, availability, mean time to failure and the steady\
        \ state."
      tags:
      - State graphs
  /api/v1/markov/sensitivity:
    post:
      description: Find the rates that have the most influence on a state probability.
      operationId: sensitivity
      requestBody:
        content:
          application/json:
            examples:
              stiff-triple-redundancy:
                summary: stiff triple redundancy
                value:
                  model:
                    transitions:
                    - from: 3up
                      to: 2up
                      rate: 3.0E-6
                      label: lambda
                    - from: 2up
                      to: 1up
                      rate: 2.0E-6
                      label: lambda
                    - from: 1up
                      to: failed
                      rate: 1.0E-6
                      label: lambda
                    - from: 2up
                      to: 3up
                      rate: 10
                      label: mu
                    - from: 1up
                      to: 2up
                      rate: 10
                      label: mu
                  state: failed
                  time: 1000
            schema:
              $ref: "#/components/schemas/SensitivityRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SensitivityAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: Find the rates that have the most influence on a state probability.
      tags:
      - State graphs
  /api/v1/markov/transient:
    post:
      description: Compute the probability of each state over time.
      operationId: stateProbabilities
      requestBody:
        content:
          application/json:
            examples:
              damage-then-failure:
                summary: damage then failure
                value:
                  model:
                    transitions:
                    - from: A
                      to: D
                      rate: 0.005
                      label: lambda1
                    - from: D
                      to: F
                      rate: 0.001
                      label: lambda2
                  times:
                  - 0
                  - 100
                  - 450
                  - 1500
                  crossCheck: true
              stiff-triple-redundancy:
                summary: stiff triple redundancy
                value:
                  model:
                    transitions:
                    - from: 3up
                      to: 2up
                      rate: 3.0E-6
                      label: lambda
                    - from: 2up
                      to: 1up
                      rate: 2.0E-6
                      label: lambda
                    - from: 1up
                      to: failed
                      rate: 1.0E-6
                      label: lambda
                    - from: 2up
                      to: 3up
                      rate: 10
                      label: mu
                    - from: 1up
                      to: 2up
                      rate: 10
                      label: mu
                  times:
                  - 1
                  - 1000
                  - 100000
            schema:
              $ref: "#/components/schemas/TransientRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TransientAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: Compute the probability of each state over time.
      tags:
      - State graphs
  /api/v1/programme/escalation:
    post:
      description: Decide from the findings of scheduled tasks whether their intervals
        may be extended.
      operationId: escalation
      parameters:
      - description: "For a file upload: The highest acceptable probability that one\
          \ accomplishment has a significant finding, such as 0.05. It is the operator's\
          \ own figure, so it has no default. It is required unless every task has\
          \ its own."
        in: query
        name: acceptable
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "For a file upload: The confidence level of the one-sided bounds,\
          \ from 0.5 to 0.999999. The default is 0.95."
        in: query
        name: confidence
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
          maximum: 0.999999
      - description: "For a file upload: The highest power of the interval with which\
          \ the cumulative hazard of a significant finding is assumed to grow, like\
          \ a Weibull shape. The default is 4. Use 1 only for failures that do not\
          \ depend on age."
        in: query
        name: maxShape
        schema:
          type: number
          format: double
          maximum: 100
          minimum: 1
      - description: "For a file upload: The unit of the intervals of the tasks that\
          \ have none of their own. By default, it is the unit of the task's findings,\
          \ or else hours."
        in: query
        name: unit
        schema:
          type: string
          enum:
          - hours
          - cycles
          - days
      - description: "For a file upload: The flight hours of one aircraft in a year.\
          \ It gives the saving of tasks in hours, and with safety it converts days\
          \ to flight hours."
        in: query
        name: annualHours
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "For a file upload: The flight cycles of one aircraft in a year.\
          \ It gives the saving of tasks in cycles."
        in: query
        name: annualCycles
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "For a file upload: The order of day, month and year in dates:\
          \ dmy, mdy or ymd. It is needed only if the dates do not show whether 03/04\
          \ is in March or in April."
        in: query
        name: dateOrder
        schema:
          type: string
          enum:
          - dmy
          - mdy
          - ymd
      - description: "For a file upload: Whether findings with the same task, aircraft,\
          \ time and sinceLast are one accomplishment. The default is true for a table,\
          \ and false for JSON. Such findings without sinceLast are always merged."
        in: query
        name: mergeRows
        schema:
          type: boolean
      - description: "For a file upload: Whether the findings of tasks that are not\
          \ in tasks are left out. By default, they are refused."
        in: query
        name: ignoreOtherTasks
        schema:
          type: boolean
      - description: "For a file upload: Whether each task gets the figures for a\
          \ plot of its upper bound. The default is false."
        in: query
        name: curves
        schema:
          type: boolean
      - description: "For a file upload: The name of the sheet to read. It is needed\
          \ if several sheets could contain the table, and they are not parts of one\
          \ table. To set it for one file only, write the name of that upload and\
          \ a dot before it."
        in: query
        name: sheet
        schema:
          type: string
      - description: "For a file upload: The decimal mark: comma or point. It is needed\
          \ only if the numbers are ambiguous, such as 1,200 with no other number\
          \ that shows the mark. To set it for one file only, write the name of that\
          \ upload and a dot before it."
        in: query
        name: decimal
        schema:
          type: string
      - description: "For a file upload: The character encoding of a text file, such\
          \ as windows-1251. By default, it is detected from the file's contents.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: encoding
        schema:
          type: string
      - description: "For a file upload: The number of the row in which the header\
          \ starts, or 0 if the table has no header. Columns without a header are\
          \ named by their numbers, counted from 1. To set it for one file only, write\
          \ the name of that upload and a dot before it."
        in: query
        name: headerRow
        schema:
          type: integer
          format: int32
      - description: "For a file upload: The headers that the table must have, in\
          \ any order. A file with other headers is refused. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: expectedHeaders
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Whether all visible sheets that contain the\
          \ table are read as one table. By default, they are if they have the same\
          \ headers and different records. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: stack
        schema:
          type: boolean
      - description: "For a file upload: The fields (aircraft, part, status, month\
          \ or year) that are given in a title or a band above their rows, or as the\
          \ name of a sheet. An empty list turns this step off. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: fillFromTitles
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns in which an empty\
          \ cell means the same as the cell above. An empty list turns this step off.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: fillDown
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to leave out, each written as header=value,\
          \ such as Transaction=INSTALL. The value * means any cell that is not empty.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: leaveOutRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to read although they look like\
          \ cancelled records or installations, each written as header=value. To set\
          \ it for one file only, write the name of that upload and a dot before it."
        in: query
        name: keepRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns whose minutes\
          \ are added to the hours in the column on their left. An empty list turns\
          \ this step off. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: minutesColumns
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: How a plain number in a column of hours is\
          \ read: decimal (the default), hoursDotMinutes (10.30 is ten and a half\
          \ hours), days or minutes. To set it for one file only, write the name of\
          \ that upload and a dot before it."
        in: query
        name: hoursFormat
        schema:
          type: string
          enum:
          - decimal
          - hoursDotMinutes
          - days
          - minutes
      - description: "For a file upload: The headers of the columns that must not\
          \ be used. They give no warning and no error. To set it for one file only,\
          \ write the name of that upload and a dot before it."
        in: query
        name: ignoreColumns
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The header of the column of the tasks table\
          \ that contains the names of the tasks. To set it for one file only, write\
          \ the name of that upload and a dot before it."
        in: query
        name: nameColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains today's\
          \ interval of each task. To set it for one file only, write the name of\
          \ that upload and a dot before it."
        in: query
        name: intervalColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ proposed interval of each task. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: proposedColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ check of each task. To set it for one file only, write the name of that\
          \ upload and a dot before it."
        in: query
        name: checkColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that says whether\
          \ each task is mandatory. To set it for one file only, write the name of\
          \ that upload and a dot before it."
        in: query
        name: mandatoryColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ cost of doing each task once. To set it for one file only, write the name\
          \ of that upload and a dot before it."
        in: query
        name: costColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column of the findings\
          \ table that contains the names of the tasks. To set it for one file only,\
          \ write the name of that upload and a dot before it."
        in: query
        name: taskColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that says what each\
          \ accomplishment found. To set it for one file only, write the name of that\
          \ upload and a dot before it."
        in: query
        name: findingColumn
        schema:
          type: string
      - description: "For a file upload: The header of a second column that says how\
          \ serious each finding was. To set it for one file only, write the name\
          \ of that upload and a dot before it."
        in: query
        name: severityColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ time since the previous accomplishment. To set it for one file only, write\
          \ the name of that upload and a dot before it."
        in: query
        name: sinceLastColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ aircraft of each accomplishment. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: aircraftColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ date of each accomplishment. To set it for one file only, write the name\
          \ of that upload and a dot before it."
        in: query
        name: dateColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ aircraft's total flight hours at each accomplishment. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: aircraftHoursColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ aircraft's total cycles at each accomplishment. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: aircraftCyclesColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ number of accomplishments that each row stands for. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: countColumn
        schema:
          type: string
      - description: "For a file upload: Additional words that mean that nothing was\
          \ found. To set it for one file only, write the name of that upload and\
          \ a dot before it."
        in: query
        name: noneValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Additional words that mean a minor finding.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: minorValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Additional words that mean a significant\
          \ finding. To set it for one file only, write the name of that upload and\
          \ a dot before it."
        in: query
        name: significantValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Set it to true if an empty finding, or a\
          \ dash, means that the task was done and nothing was found. To set it for\
          \ one file only, write the name of that upload and a dot before it."
        in: query
        name: blankIsNone
        schema:
          type: boolean
      requestBody:
        content:
          application/json:
            examples:
              a-check:
                summary: a check
                value:
                  acceptable: 0.05
                  annualHours: 3000
                  tasks:
                  - name: lubricate flap tracks
                    interval: 750
                    proposed: 900
                    check: A
                    cost: 400
                  - name: test standby pump
                    interval: 750
                    proposed: 900
                    check: A
                    cost: 150
                    finds:
                    - standby pump
                  - name: inspect door seals
                    interval: 750
                    proposed: 900
                    check: A
                    cost: 250
                  findings:
                  - task: lubricate flap tracks
                    sinceLast: 700
                    finding: none
                    count: 280
                  - task: lubricate flap tracks
                    sinceLast: 740
                    finding: none
                    count: 290
                  - task: lubricate flap tracks
                    sinceLast: 740
                    finding: minor
                    count: 28
                  - task: lubricate flap tracks
                    sinceLast: 740
                    finding: significant
                    count: 2
                  - task: test standby pump
                    sinceLast: 730
                    finding: none
                    count: 597
                  - task: test standby pump
                    sinceLast: 730
                    finding: significant
                    count: 3
                  - task: inspect door seals
                    sinceLast: 730
                    finding: none
                    count: 80
                  safety:
                    flightHours: 2
                    events:
                    - name: main pump
                      rate: 2.0E-6
                    - name: standby pump
                    gates:
                    - name: no pressure
                      type: and
                      inputs:
                      - main pump
                      - standby pump
                    situations:
                    - class: R3
                      top: no pressure
            schema:
              $ref: "#/components/schemas/EscalationRequest"
          multipart/form-data:
            schema:
              type: object
              properties:
                findings:
                  type: string
                  format: binary
                  description: "A table with one row for each accomplishment. It has\
                    \ the columns task and finding, and either sinceLast, or the aircraft\
                    \ with its hours, its cycles or the date."
                safety:
                  type: string
                  format: binary
                  description: "The safety field of the request (the fault trees and\
                    \ failure conditions), as a JSON file."
                tasks:
                  type: string
                  format: binary
                  description: "A table with the columns name, interval and proposed,\
                    \ and optionally description, unit, check, mandatory, acceptable,\
                    \ cost and finds."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EscalationAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: Decide from the findings of scheduled tasks whether their intervals
        may be extended.
      tags:
      - Programme
  /api/v1/programme/grouping:
    post:
      description: "Group tasks into given checks, or design the checks with the lowest\
        \ annual cost."
      operationId: grouping
      parameters:
      - description: "For a file upload: The number of operating hours per year. Required."
        in: query
        name: annualHours
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "For a file upload: How check visits are counted: perYear (the\
          \ default) counts every visit in a year, and withinYear leaves out the visit\
          \ at the end of the year."
        in: query
        name: counting
        schema:
          type: string
          enum:
          - perYear
          - withinYear
      - description: "For a file upload: The available checks, each written as name:interval:downtimeCost,\
          \ with the interval in hours, or followed by FC or DY if the check falls\
          \ due by cycles or days."
        in: query
        name: checks
        schema:
          type: array
          items:
            type: string
          maxItems: 1000
          minItems: 1
      - description: "For a file upload: For a design of checks, the step between\
          \ possible intervals, in hours. Every interval is a multiple of this step."
        in: query
        name: step
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "For a file upload: For a design of checks, the longest allowed\
          \ interval, in hours."
        in: query
        name: maxInterval
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "For a file upload: For a design of checks, the largest allowed\
          \ number of different checks."
        in: query
        name: maxChecks
        schema:
          type: integer
          format: int32
          maximum: 100
          minimum: 1
      - description: "For a file upload: For a design of checks, the cost of the downtime\
          \ for any one check, in the request's currency."
        in: query
        name: downtimeCost
        schema:
          type: number
          format: double
          minimum: 0
      - description: "For a file upload: For a design of checks, whether each interval\
          \ must be a multiple of the next shorter one. The default is true."
        in: query
        name: nested
        schema:
          type: boolean
      - description: "For a file upload: The number of flights (cycles) per year.\
          \ Required if any limit is in cycles."
        in: query
        name: annualCycles
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "For a file upload: The time limit for finding the cheapest programme\
          \ and proving it optimal, in seconds. Used only with the upload part safety;\
          \ the default is 20."
        in: query
        name: searchSeconds
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "For a file upload: The name of the sheet to read. It is needed\
          \ if several sheets could contain the table, and they are not parts of one\
          \ table. To set it for one file only, write the name of that upload and\
          \ a dot before it."
        in: query
        name: sheet
        schema:
          type: string
      - description: "For a file upload: The decimal mark: comma or point. It is needed\
          \ only if the numbers are ambiguous, such as 1,200 with no other number\
          \ that shows the mark. To set it for one file only, write the name of that\
          \ upload and a dot before it."
        in: query
        name: decimal
        schema:
          type: string
      - description: "For a file upload: The character encoding of a text file, such\
          \ as windows-1251. By default, it is detected from the file's contents.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: encoding
        schema:
          type: string
      - description: "For a file upload: The number of the row in which the header\
          \ starts, or 0 if the table has no header. Columns without a header are\
          \ named by their numbers, counted from 1. To set it for one file only, write\
          \ the name of that upload and a dot before it."
        in: query
        name: headerRow
        schema:
          type: integer
          format: int32
      - description: "For a file upload: The headers that the table must have, in\
          \ any order. A file with other headers is refused. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: expectedHeaders
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Whether all visible sheets that contain the\
          \ table are read as one table. By default, they are if they have the same\
          \ headers and different records. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: stack
        schema:
          type: boolean
      - description: "For a file upload: The fields (aircraft, part, status, month\
          \ or year) that are given in a title or a band above their rows, or as the\
          \ name of a sheet. An empty list turns this step off. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: fillFromTitles
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns in which an empty\
          \ cell means the same as the cell above. An empty list turns this step off.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: fillDown
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to leave out, each written as header=value,\
          \ such as Transaction=INSTALL. The value * means any cell that is not empty.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: leaveOutRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to read although they look like\
          \ cancelled records or installations, each written as header=value. To set\
          \ it for one file only, write the name of that upload and a dot before it."
        in: query
        name: keepRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns whose minutes\
          \ are added to the hours in the column on their left. An empty list turns\
          \ this step off. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: minutesColumns
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: How a plain number in a column of hours is\
          \ read: decimal (the default), hoursDotMinutes (10.30 is ten and a half\
          \ hours), days or minutes. To set it for one file only, write the name of\
          \ that upload and a dot before it."
        in: query
        name: hoursFormat
        schema:
          type: string
          enum:
          - decimal
          - hoursDotMinutes
          - days
          - minutes
      - description: "For a file upload: The headers of the columns that must not\
          \ be used. They give no warning and no error. To set it for one file only,\
          \ write the name of that upload and a dot before it."
        in: query
        name: ignoreColumns
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The header of the column that contains the\
          \ names of the tasks or items. To set it for one file only, write the name\
          \ of that upload and a dot before it."
        in: query
        name: nameColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ cost of doing each task once. To set it for one file only, write the name\
          \ of that upload and a dot before it."
        in: query
        name: costColumn
        schema:
          type: string
      - description: "For a file upload: The headers of all the columns that contain\
          \ limits on the intervals. To set it for one file only, write the name of\
          \ that upload and a dot before it."
        in: query
        name: limitColumns
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Whether rows with the same name, each with\
          \ a limit of another kind, are one task. By default, they are. To set it\
          \ for one file only, write the name of that upload and a dot before it."
        in: query
        name: combineRows
        schema:
          type: boolean
      - description: "For a file upload: Set it to true if the titles and notes of\
          \ the table give no further limits, although one seems to. To set it for\
          \ one file only, write the name of that upload and a dot before it."
        in: query
        name: ignoreNotes
        schema:
          type: boolean
      requestBody:
        content:
          application/json:
            examples:
              designed-checks:
                summary: designed checks
                value:
                  annualHours: 3000
                  tasks:
                  - name: Drain the tank sumps
                    cost: 40
                    maxInterval: 310
                  - name: Test the shut-off valves
                    cost: 180
                    maxInterval: 1140
                  - name: Inspect the tank sealant
                    cost: 2600
                    maxInterval: 5200
                  - name: Check the bonding leads
                    cost: 320
                    maxInterval: 2400
                  - name: Change the filters
                    cost: 90
                    failureCost: 1500
                    life:
                      type: weibull
                      shape: 2.4
                      scale: 1900
                  - name: Overhaul the boost pumps
                    cost: 2400
                    failureCost: 16000
                    life:
                      type: weibull
                      shape: 2.8
                      scale: 5600
                  - name: Clean the nozzles
                    cost: 470
                    failureCost: 7400
                    life:
                      type: weibull
                      shape: 3.1
                      scale: 3500
                  - name: Calibrate the gauges
                    cost: 260
                    failureCost: 2100
                    life:
                      type: weibull
                      shape: 2.0
                      scale: 7000
                  design:
                    step: 50
                    maxInterval: 6000
                    maxChecks: 3
                    downtimeCost: 400
              given-checks:
                summary: given checks
                value:
                  annualHours: 3000
                  tasks:
                  - name: Drain the tank sumps
                    cost: 40
                    maxInterval: 310
                  - name: Test the shut-off valves
                    cost: 180
                    maxInterval: 1140
                  - name: Inspect the tank sealant
                    cost: 2600
                    maxInterval: 5200
                  - name: Check the bonding leads
                    cost: 320
                    maxInterval: 2400
                  - name: Change the filters
                    cost: 90
                    failureCost: 1500
                    life:
                      type: weibull
                      shape: 2.4
                      scale: 1900
                  - name: Overhaul the boost pumps
                    cost: 2400
                    failureCost: 16000
                    life:
                      type: weibull
                      shape: 2.8
                      scale: 5600
                  - name: Clean the nozzles
                    cost: 470
                    failureCost: 7400
                    life:
                      type: weibull
                      shape: 3.1
                      scale: 3500
                  - name: Calibrate the gauges
                    cost: 260
                    failureCost: 2100
                    life:
                      type: weibull
                      shape: 2.0
                      scale: 7000
                  checks:
                  - name: A
                    interval: 250
                    downtimeCost: 300
                  - name: B
                    interval: 1000
                    downtimeCost: 900
                  - name: C
                    interval: 4000
                    downtimeCost: 2000
              within-norms:
                summary: within norms
                value:
                  annualHours: 3000
                  annualCycles: 1200
                  tasks:
                  - name: test the standby pump
                    cost: 280
                    finds:
                    - standby pump
                  - name: test the shut-off valve
                    cost: 60
                    finds:
                    - shut-off valve
                  - name: test the pressure switch
                    cost: 700
                    finds:
                    - pressure switch
                  - name: lubricate the gear
                    cost: 60
                    maxInterval: 2500
                    maxCycles: 500
                    maxDays: 180
                  checks:
                  - name: weekly
                    interval: 50
                    downtimeCost: 40
                  - name: A
                    interval: 500
                    downtimeCost: 300
                  - name: 2A
                    interval: 1000
                    downtimeCost: 350
                  - name: 4A
                    interval: 2000
                    downtimeCost: 600
                  - name: C
                    interval: 6000
                    downtimeCost: 2000
                  safety:
                    flightHours: 2.5
                    events:
                    - name: main pump
                      rate: 3.0E-5
                    - name: supply
                      rate: 6.0E-6
                    - name: standby pump
                      rate: 4.0E-6
                    - name: shut-off valve
                      rate: 2.0E-5
                    - name: pressure switch
                      rate: 3.0E-6
                    gates:
                    - name: no pressure
                      type: and
                      inputs:
                      - main pump
                      - standby pump
                    - name: no control
                      type: and
                      inputs:
                      - no pressure
                      - shut-off valve
                    - name: unwarned loss
                      type: and
                      inputs:
                      - supply
                      - pressure switch
                    - name: emergency
                      type: or
                      inputs:
                      - no pressure
                      - unwarned loss
                    situations:
                    - class: R4
                      top: no control
                    - class: R3
                      top: emergency
            schema:
              $ref: "#/components/schemas/GroupingRequest"
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
              description: "A table with the columns name, cost, maxInterval, finds,\
                \ failureCost and life, and the parameters of the life distribution."
          multipart/form-data:
            schema:
              type: object
              properties:
                checks:
                  type: string
                  format: binary
                  description: "A table of checks, with the columns name, interval\
                    \ and downtimeCost."
                safety:
                  type: string
                  format: binary
                  description: "The safety field of the request (the fault trees and\
                    \ failure conditions), as a JSON file."
                tasks:
                  type: string
                  format: binary
                  description: "A table with the columns name, cost, maxInterval,\
                    \ finds, failureCost and life, and the parameters of the life\
                    \ distribution."
              required:
              - tasks
          text/csv:
            schema:
              type: string
              description: "A table with the columns name, cost, maxInterval, finds,\
                \ failureCost and life, and the parameters of the life distribution."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GroupingAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: "Group tasks into given checks, or design the checks with the lowest\
        \ annual cost."
      tags:
      - Programme
  /api/v1/programme/plan:
    post:
      description: "Build a complete maintenance programme from life records, or from\
        \ dated removals and utilisation, in one request."
      operationId: plan
      parameters:
      - description: "For a file upload: The number of operating hours per year. Required."
        in: query
        name: annualHours
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "For a file upload: How check visits are counted: perYear (the\
          \ default) counts every visit in a year, and withinYear leaves out the visit\
          \ at the end of the year."
        in: query
        name: counting
        schema:
          type: string
          enum:
          - perYear
          - withinYear
      - description: "For a file upload: The available checks, each written as name:interval:downtimeCost,\
          \ with the interval in hours, or followed by FC or DY if the check falls\
          \ due by cycles or days."
        in: query
        name: checks
        schema:
          type: array
          items:
            type: string
          maxItems: 1000
          minItems: 1
      - description: "For a file upload: For a design of checks, the step between\
          \ possible intervals, in hours. Every interval is a multiple of this step."
        in: query
        name: step
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "For a file upload: For a design of checks, the longest allowed\
          \ interval, in hours."
        in: query
        name: maxInterval
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "For a file upload: For a design of checks, the largest allowed\
          \ number of different checks."
        in: query
        name: maxChecks
        schema:
          type: integer
          format: int32
          maximum: 100
          minimum: 1
      - description: "For a file upload: For a design of checks, the cost of the downtime\
          \ for any one check, in the request's currency."
        in: query
        name: downtimeCost
        schema:
          type: number
          format: double
          minimum: 0
      - description: "For a file upload: For a design of checks, whether each interval\
          \ must be a multiple of the next shorter one. The default is true."
        in: query
        name: nested
        schema:
          type: boolean
      - description: "For a file upload: The number of flights (cycles) per year.\
          \ Required if any limit is in cycles."
        in: query
        name: annualCycles
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "For a file upload: The time limit for finding the cheapest programme\
          \ and proving it optimal, in seconds. Used only with the upload part safety;\
          \ the default is 20."
        in: query
        name: searchSeconds
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "For a file upload: The confidence level of the two-sided confidence\
          \ bounds. The default is 0.9."
        in: query
        name: confidence
        schema:
          type: number
          format: double
          exclusiveMaximum: 1
          exclusiveMinimum: 0
      - description: "For a file upload: Whether every unit was new at the start of\
          \ its aircraft's utilisation records. Used only with removals; the default\
          \ is false."
        in: query
        name: newAtStart
        schema:
          type: boolean
      - description: "For a file upload: The names of the parts whose records are\
          \ used; by default, all parts. Used only with removals."
        in: query
        name: onlyParts
        schema:
          type: array
          items:
            type: string
          minItems: 1
      - description: "For a file upload: The last month whose records are used, such\
          \ as 2025-03. Later removals and utilisation are left out. By default, all\
          \ months are used. Used only with removals."
        in: query
        name: asOf
        schema:
          type: string
      - description: "For a file upload: The aircraft type that the plan is for. It\
          \ is required if the list of aircraft has several types. Used only with\
          \ removals."
        in: query
        name: type
        schema:
          type: string
      - description: "For a file upload: Whether the costs of an item count once for\
          \ each of its units on an aircraft. The default is false, which counts one\
          \ unit of each item. Used only with removals."
        in: query
        name: perAircraft
        schema:
          type: boolean
      - description: "For a file upload: The decision logic: textbook (the default)\
          \ schedules each item by its maintenance strategy, and msg3 schedules it\
          \ by the task type from the simplified MSG-3 logic."
        in: query
        name: logic
        schema:
          type: string
          enum:
          - textbook
          - msg3
      - description: "For a file upload: The header of the column that contains the\
          \ ages. It is needed if several columns could be meant, such as TSN and\
          \ TSO. To set it for one file only, write the name of that upload and a\
          \ dot before it."
        in: query
        name: timeColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that separates failures\
          \ from suspensions. To set it for one file only, write the name of that\
          \ upload and a dot before it."
        in: query
        name: statusColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ number of units in each row. To set it for one file only, write the name\
          \ of that upload and a dot before it."
        in: query
        name: countColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ last age at which each failed unit was known to be working. To set it\
          \ for one file only, write the name of that upload and a dot before it."
        in: query
        name: lastGoodColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ ages at which observation began. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: entryColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ aircraft's hours at installation. These are subtracted from the time column\
          \ to give the age. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: installationColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ part names. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: partColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ failure modes. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: modeColumn
        schema:
          type: string
      - description: "For a file upload: The status values that mean a failure, such\
          \ as 1. If the column has only two values, the other value means a suspension.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: failureValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The status values that mean a suspension.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: suspensionValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Set to true if the table has no status column\
          \ because every row is a failure. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: allFailed
        schema:
          type: boolean
      - description: "For a file upload: The name of the sheet to read. It is needed\
          \ if several sheets could contain the table, and they are not parts of one\
          \ table. To set it for one file only, write the name of that upload and\
          \ a dot before it."
        in: query
        name: sheet
        schema:
          type: string
      - description: "For a file upload: The decimal mark: comma or point. It is needed\
          \ only if the numbers are ambiguous, such as 1,200 with no other number\
          \ that shows the mark. To set it for one file only, write the name of that\
          \ upload and a dot before it."
        in: query
        name: decimal
        schema:
          type: string
      - description: "For a file upload: The character encoding of a text file, such\
          \ as windows-1251. By default, it is detected from the file's contents.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: encoding
        schema:
          type: string
      - description: "For a file upload: The number of the row in which the header\
          \ starts, or 0 if the table has no header. Columns without a header are\
          \ named by their numbers, counted from 1. To set it for one file only, write\
          \ the name of that upload and a dot before it."
        in: query
        name: headerRow
        schema:
          type: integer
          format: int32
      - description: "For a file upload: The headers that the table must have, in\
          \ any order. A file with other headers is refused. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: expectedHeaders
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Whether all visible sheets that contain the\
          \ table are read as one table. By default, they are if they have the same\
          \ headers and different records. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: stack
        schema:
          type: boolean
      - description: "For a file upload: The fields (aircraft, part, status, month\
          \ or year) that are given in a title or a band above their rows, or as the\
          \ name of a sheet. An empty list turns this step off. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: fillFromTitles
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns in which an empty\
          \ cell means the same as the cell above. An empty list turns this step off.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: fillDown
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to leave out, each written as header=value,\
          \ such as Transaction=INSTALL. The value * means any cell that is not empty.\
          \ To set it for one file only, write the name of that upload and a dot before\
          \ it."
        in: query
        name: leaveOutRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to read although they look like\
          \ cancelled records or installations, each written as header=value. To set\
          \ it for one file only, write the name of that upload and a dot before it."
        in: query
        name: keepRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns whose minutes\
          \ are added to the hours in the column on their left. An empty list turns\
          \ this step off. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: minutesColumns
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: How a plain number in a column of hours is\
          \ read: decimal (the default), hoursDotMinutes (10.30 is ten and a half\
          \ hours), days or minutes. To set it for one file only, write the name of\
          \ that upload and a dot before it."
        in: query
        name: hoursFormat
        schema:
          type: string
          enum:
          - decimal
          - hoursDotMinutes
          - days
          - minutes
      - description: "For a file upload: The headers of the columns that must not\
          \ be used. They give no warning and no error. To set it for one file only,\
          \ write the name of that upload and a dot before it."
        in: query
        name: ignoreColumns
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The order of day, month and year in dates:\
          \ dmy, mdy or ymd. It is needed only if the dates do not show whether 03/04\
          \ is in March or in April. To set it for one file only, write the name of\
          \ that upload and a dot before it."
        in: query
        name: dateOrder
        schema:
          type: string
          enum:
          - dmy
          - mdy
          - ymd
      - description: "For a file upload: The header of the column that identifies\
          \ the aircraft, in each table that has such a column. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: aircraftColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ removal dates. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: dateColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ installation positions, in each table that has such a column. To set it\
          \ for one file only, write the name of that upload and a dot before it."
        in: query
        name: positionColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ serial numbers of the removed or installed units. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: serialColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ shop findings. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: findingColumn
        schema:
          type: string
      - description: "For a file upload: Additional shop findings that mean no fault\
          \ found. NFF and similar terms are already recognised. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: noFaultFoundValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The header of the column that contains the\
          \ installation dates. To set it for one file only, write the name of that\
          \ upload and a dot before it."
        in: query
        name: installedColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ ages of the removed or installed units, such as TSO. Columns named TSI\
          \ or CSI are recognised automatically. To set it for one file only, write\
          \ the name of that upload and a dot before it."
        in: query
        name: ageColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ months in the utilisation table. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: monthColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ flight hours of each month. To set it for one file only, write the name\
          \ of that upload and a dot before it."
        in: query
        name: hoursColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ flight cycles of each month. To set it for one file only, write the name\
          \ of that upload and a dot before it."
        in: query
        name: cyclesColumn
        schema:
          type: string
      - description: "For a file upload: What runs across the columns of the utilisation\
          \ table: months, aircraft, or none if the table is a list. To set it for\
          \ one file only, write the name of that upload and a dot before it."
        in: query
        name: unpivot
        schema:
          type: string
          enum:
          - months
          - aircraft
          - none
      - description: "For a file upload: How the utilisation is counted: none if each\
          \ row gives the use in its own period, sinceNew for counters such as TSN\
          \ and CSN, or yearToDate for totals that start again in January. To set\
          \ it for one file only, write the name of that upload and a dot before it."
        in: query
        name: runningTotals
        schema:
          type: string
          enum:
          - none
          - sinceNew
          - yearToDate
      - description: "For a file upload: The year of months that are written without\
          \ one, such as 2025, or 2024/25 if they run into the next year. To set it\
          \ for one file only, write the name of that upload and a dot before it."
        in: query
        name: year
        schema:
          type: string
      - description: "For a file upload: Additional status values that mean a robbery\
          \ or a swap of a working unit. To set it for one file only, write the name\
          \ of that upload and a dot before it."
        in: query
        name: convenienceValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The header of the column that says whether\
          \ a removed unit was repaired or overhauled. To set it for one file only,\
          \ write the name of that upload and a dot before it."
        in: query
        name: workscopeColumn
        schema:
          type: string
      - description: "For a file upload: Additional workscopes after which a unit\
          \ keeps its age. To set it for one file only, write the name of that upload\
          \ and a dot before it."
        in: query
        name: repairValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Additional workscopes after which a unit\
          \ is as good as new. To set it for one file only, write the name of that\
          \ upload and a dot before it."
        in: query
        name: overhaulValues
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The header of the column that contains the\
          \ aircraft types, in the tables of aircraft and of parts. To set it for\
          \ one file only, write the name of that upload and a dot before it."
        in: query
        name: typeColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ bases in the table of aircraft. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: baseColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ families in the table of parts. To set it for one file only, write the\
          \ name of that upload and a dot before it."
        in: query
        name: familyColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ turnaround times in days, in the table of parts. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: turnaroundDaysColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ number of demands in a year, in the table of parts. To set it for one\
          \ file only, write the name of that upload and a dot before it."
        in: query
        name: demandPerYearColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ price of one spare unit, in the table of parts. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: priceColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ cost of one shop visit, in the table of parts. To set it for one file\
          \ only, write the name of that upload and a dot before it."
        in: query
        name: repairCostColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ number of spare units that are owned, in the table of parts. To set it\
          \ for one file only, write the name of that upload and a dot before it."
        in: query
        name: onHandColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ names of the tasks or items. To set it for one file only, write the name\
          \ of that upload and a dot before it."
        in: query
        name: nameColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ cost of doing each task once. To set it for one file only, write the name\
          \ of that upload and a dot before it."
        in: query
        name: costColumn
        schema:
          type: string
      - description: "For a file upload: The headers of all the columns that contain\
          \ limits on the intervals. To set it for one file only, write the name of\
          \ that upload and a dot before it."
        in: query
        name: limitColumns
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Whether rows with the same name, each with\
          \ a limit of another kind, are one task. By default, they are. To set it\
          \ for one file only, write the name of that upload and a dot before it."
        in: query
        name: combineRows
        schema:
          type: boolean
      - description: "For a file upload: Set it to true if the titles and notes of\
          \ the table give no further limits, although one seems to. To set it for\
          \ one file only, write the name of that upload and a dot before it."
        in: query
        name: ignoreNotes
        schema:
          type: boolean
      requestBody:
        content:
          application/json:
            examples:
              two-parts:
                summary: two parts
                value:
                  annualHours: 3000
                  records:
                  - part: check valve
                    time: 3100
                    status: failure
                  - part: check valve
                    time: 3900
                    status: failure
                  - part: check valve
                    time: 4400
                    status: failure
                  - part: check valve
                    time: 5200
                    status: failure
                  - part: check valve
                    time: 5600
                    status: failure
                  - part: check valve
                    time: 6300
                    status: failure
                  - part: check valve
                    time: 4000
                    status: suspension
                    count: 20
                  - part: filter
                    time: 900
                    status: failure
                  - part: filter
                    time: 1300
                    status: failure
                  - part: filter
                    time: 1600
                    status: failure
                  - part: filter
                    time: 2100
                    status: failure
                  items:
                  - name: check valve
                    affectsSafety: true
                    redundant: false
                    failureDetectable: false
                    monitorable: false
                    monitoringEconomical: false
                    testInterval: 500
                    cost: 350
                    requiredReliability: 0.99
                  - name: filter
                    affectsSafety: false
                    redundant: true
                    failureDetectable: true
                    monitorable: true
                    monitoringEconomical: true
                    cost: 90
                    failureCost: 2500
                    inspection:
                      cost: 25
                      delay:
                        type: weibull
                        shape: 2
                        scale: 500
                  design:
                    step: 50
                    maxInterval: 6000
                    maxChecks: 2
                    downtimeCost: 100
            schema:
              $ref: "#/components/schemas/PlanRequest"
          multipart/form-data:
            schema:
              type: object
              properties:
                aircraft:
                  type: string
                  format: binary
                  description: "A table of all aircraft, with the column name, and\
                    \ optionally type and base."
                checks:
                  type: string
                  format: binary
                  description: "A table of checks, with the columns name, interval\
                    \ and downtimeCost."
                installed:
                  type: string
                  format: binary
                  description: "A table of the units that are installed at the end\
                    \ of the utilisation, with the columns aircraft and part, and\
                    \ optionally position, serial and age."
                items:
                  type: string
                  format: binary
                  description: A table with one row for each item and one column for
                    each item field.
                parts:
                  type: string
                  format: binary
                  description: "A table with the column name, and optionally quantity,\
                    \ ata, turnaroundDays, type and family."
                records:
                  type: string
                  format: binary
                  description: "A table with the columns part, time and status. Alternatively,\
                    \ send removals and utilisation."
                removals:
                  type: string
                  format: binary
                  description: "A table with the columns date, aircraft, part and\
                    \ status, and optionally position, serial, finding, installed,\
                    \ age, ATA, QPA, partOn, serialOn, workscope and shop. A workbook\
                    \ can also contain the other tables of the fleet, on other sheets."
                safety:
                  type: string
                  format: binary
                  description: "The safety field of the request (the fault trees and\
                    \ failure conditions), as a JSON file."
                utilisation:
                  type: string
                  format: binary
                  description: "A table with the columns aircraft, month and hours,\
                    \ and optionally cycles. A grid of aircraft by months is also\
                    \ accepted."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlanAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: "Build a complete maintenance programme from life records, or from\
        \ dated removals and utilisation, in one request."
      tags:
      - Programme
  /api/v1/programme/strategy:
    post:
      description: "Choose a maintenance strategy for each item, and give the reasons."
      operationId: strategy
      parameters:
      - description: "For a file upload: The name of the sheet to read. It is needed\
          \ if several sheets could contain the table, and they are not parts of one\
          \ table."
        in: query
        name: sheet
        schema:
          type: string
      - description: "For a file upload: The decimal mark: comma or point. It is needed\
          \ only if the numbers are ambiguous, such as 1,200 with no other number\
          \ that shows the mark."
        in: query
        name: decimal
        schema:
          type: string
      - description: "For a file upload: The character encoding of a text file, such\
          \ as windows-1251. By default, it is detected from the file's contents."
        in: query
        name: encoding
        schema:
          type: string
      - description: "For a file upload: The number of the row in which the header\
          \ starts, or 0 if the table has no header. Columns without a header are\
          \ named by their numbers, counted from 1."
        in: query
        name: headerRow
        schema:
          type: integer
          format: int32
      - description: "For a file upload: The headers that the table must have, in\
          \ any order. A file with other headers is refused."
        in: query
        name: expectedHeaders
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Whether all visible sheets that contain the\
          \ table are read as one table. By default, they are if they have the same\
          \ headers and different records."
        in: query
        name: stack
        schema:
          type: boolean
      - description: "For a file upload: The fields (aircraft, part, status, month\
          \ or year) that are given in a title or a band above their rows, or as the\
          \ name of a sheet. An empty list turns this step off."
        in: query
        name: fillFromTitles
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns in which an empty\
          \ cell means the same as the cell above. An empty list turns this step off."
        in: query
        name: fillDown
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to leave out, each written as header=value,\
          \ such as Transaction=INSTALL. The value * means any cell that is not empty."
        in: query
        name: leaveOutRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The rows to read although they look like\
          \ cancelled records or installations, each written as header=value."
        in: query
        name: keepRows
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The headers of the columns whose minutes\
          \ are added to the hours in the column on their left. An empty list turns\
          \ this step off."
        in: query
        name: minutesColumns
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: How a plain number in a column of hours is\
          \ read: decimal (the default), hoursDotMinutes (10.30 is ten and a half\
          \ hours), days or minutes."
        in: query
        name: hoursFormat
        schema:
          type: string
          enum:
          - decimal
          - hoursDotMinutes
          - days
          - minutes
      - description: "For a file upload: The headers of the columns that must not\
          \ be used. They give no warning and no error."
        in: query
        name: ignoreColumns
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: The header of the column that contains the\
          \ names of the tasks or items."
        in: query
        name: nameColumn
        schema:
          type: string
      - description: "For a file upload: The header of the column that contains the\
          \ cost of doing each task once."
        in: query
        name: costColumn
        schema:
          type: string
      - description: "For a file upload: The headers of all the columns that contain\
          \ limits on the intervals."
        in: query
        name: limitColumns
        schema:
          type: array
          items:
            type: string
      - description: "For a file upload: Whether rows with the same name, each with\
          \ a limit of another kind, are one task. By default, they are."
        in: query
        name: combineRows
        schema:
          type: boolean
      - description: "For a file upload: Set it to true if the titles and notes of\
          \ the table give no further limits, although one seems to."
        in: query
        name: ignoreNotes
        schema:
          type: boolean
      requestBody:
        content:
          application/json:
            examples:
              four-items:
                summary: four items
                value:
                  items:
                  - name: filter with a clogging sensor
                    affectsSafety: false
                    redundant: true
                    ageRelated: true
                    failureDetectable: true
                    monitorable: true
                    monitoringEconomical: true
                  - name: lone check valve
                    affectsSafety: true
                    redundant: false
                    ageRelated: true
                    failureDetectable: false
                    monitorable: false
                    monitoringEconomical: false
                  - name: second indicator lamp
                    affectsSafety: false
                    redundant: true
                    ageRelated: false
                    failureDetectable: true
                    monitorable: false
                    monitoringEconomical: false
                  - name: pump too dear to monitor
                    affectsSafety: true
                    redundant: true
                    ageRelated: true
                    failureDetectable: true
                    monitorable: true
                    monitoringEconomical: false
            schema:
              $ref: "#/components/schemas/StrategyRequest"
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
              description: A table with one row for each item and one column for each
                item field. The facts about an item are given as yes or no.
          multipart/form-data:
            schema:
              type: object
              properties:
                items:
                  type: string
                  format: binary
                  description: A table with one row for each item and one column for
                    each item field. The facts about an item are given as yes or no.
              required:
              - items
          text/csv:
            schema:
              type: string
              description: A table with one row for each item and one column for each
                item field. The facts about an item are given as yes or no.
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StrategyAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: "Choose a maintenance strategy for each item, and give the reasons."
      tags:
      - Programme
  /api/v1/safety/assessment:
    post:
      description: "Check failure conditions against their safety objectives, and\
        \ find how often a hidden failure must be checked."
      operationId: assessment
      requestBody:
        content:
          application/json:
            examples:
              deferred-generator:
                summary: deferred generator
                value:
                  flightHours: 2
                  variation: 0.1
                  events:
                  - name: left generator
                    item: generator
                    rate: 2.0E-4
                    deferral: 100
                  - name: right generator
                    item: generator
                    deferral: 100
                  - name: APU generator
                    rate: 5.0E-4
                    deferral: 100
                  - name: ram air turbine
                    rate: 1.0E-5
                    inspectionInterval: 3000
                  gates:
                  - name: no main power
                    type: and
                    inputs:
                    - left generator
                    - right generator
                    - APU generator
                  - name: no electrical power
                    type: and
                    inputs:
                    - no main power
                    - ram air turbine
                  situations:
                  - class: R3
                    top: no main power
                  - class: R4
                    top: no electrical power
                  solveDeferral: APU generator
              fuel-feed:
                summary: fuel feed
                value:
                  events:
                  - name: pumpA
                    rate: 2.0E-5
                  - name: pumpB
                    rate: 2.0E-5
                  - name: bus
                    rate: 1.0E-8
                  - name: valve1
                    rate: 3.0E-6
                  - name: valve2
                    rate: 3.0E-6
                  - name: valve3
                    rate: 3.0E-6
                  - name: filter1
                    rate: 5.0E-6
                  - name: filter2
                    rate: 5.0E-6
                  - name: filter3
                    rate: 5.0E-6
                  gates:
                  - name: bothPumps
                    type: and
                    inputs:
                    - pumpA
                    - pumpB
                  - name: noFeed
                    type: or
                    inputs:
                    - bothPumps
                    - bus
                  - name: engine1
                    type: or
                    inputs:
                    - noFeed
                    - valve1
                    - filter1
                  - name: engine2
                    type: or
                    inputs:
                    - noFeed
                    - valve2
                    - filter2
                  - name: engine3
                    type: or
                    inputs:
                    - noFeed
                    - valve3
                    - filter3
                  - name: oneEngine
                    type: or
                    inputs:
                    - engine1
                    - engine2
                    - engine3
                  - name: twoEngines
                    type: atLeast
                    inputs:
                    - engine1
                    - engine2
                    - engine3
                    k: 2
                  - name: allEngines
                    type: and
                    inputs:
                    - engine1
                    - engine2
                    - engine3
                  flightHours: 2
                  situations:
                  - class: R2
                    top: oneEngine
                  - class: R3
                    top: twoEngines
                  - class: R4
                    top: allEngines
              hidden-standby:
                summary: hidden standby
                value:
                  events:
                  - name: main
                    rate: 1.0E-5
                  - name: standby
                    rate: 1.3E-6
                    inspectionInterval: 500
                  gates:
                  - name: loss
                    type: and
                    inputs:
                    - main
                    - standby
                  flightHours: 2
                  situations:
                  - class: R4
                    top: loss
                  solveFor: standby
              icing:
                summary: icing
                value:
                  flightHours: 2
                  events:
                  - name: wing anti-ice fails
                    rate: 2.0E-9
                  - name: icing
                    probability: 0.1
                    condition: true
                  gates:
                  - name: ice on the wing
                    type: and
                    inputs:
                    - wing anti-ice fails
                    - icing
                  situations:
                  - class: R4
                    top: ice on the wing
              uncertain-pumps:
                summary: uncertain pumps
                value:
                  flightHours: 2
                  events:
                  - name: left pump
                    item: pump
                    failures: 4
                    exposure: 25000
                  - name: right pump
                    item: pump
                  - name: standby pump
                    rate: 1.2E-5
                    errorFactor: 3
                    inspectionInterval: 2000
                  gates:
                  - name: no pressure
                    type: and
                    inputs:
                    - left pump
                    - right pump
                    - standby pump
                  situations:
                  - class: R4
                    top: no pressure
                  uncertainty:
                    samples: 100000
              weak-batch:
                summary: weak batch
                value:
                  flightHours: 5
                  serviceLifeHours: 60000
                  events:
                  - name: main pump
                    rate: 1.0E-4
                  - name: left standby
                    inspectionInterval: 2800
                    life:
                      type: mixture
                      components:
                      - share: 0.04
                        life:
                          type: weibull
                          shape: 1.5
                          scale: 1000
                      - share: 0.96
                        life:
                          type: exponential
                          rate: 1.0E-6
                  - name: right standby
                    inspectionInterval: 2800
                    life:
                      type: mixture
                      components:
                      - share: 0.04
                        life:
                          type: weibull
                          shape: 1.5
                          scale: 1000
                      - share: 0.96
                        life:
                          type: exponential
                          rate: 1.0E-6
                  gates:
                  - name: loss
                    type: and
                    inputs:
                    - main pump
                    - left standby
                    - right standby
                  situations:
                  - class: R4
                    top: loss
              worn-pumps:
                summary: worn pumps
                value:
                  flightHours: 2
                  events:
                  - name: main
                    life:
                      type: weibull
                      shape: 2.141
                      scale: 4570
                    replacementAge: 500
                  - name: standby
                    life:
                      type: weibull
                      shape: 2.141
                      scale: 4570
                    inspectionInterval: 500
                  gates:
                  - name: loss
                    type: and
                    inputs:
                    - main
                    - standby
                  situations:
                  - class: R4
                    top: loss
                  specificRisk:
                    latency: 0.001
            schema:
              $ref: "#/components/schemas/AssessmentRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AssessmentAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: "Check failure conditions against their safety objectives, and find\
        \ how often a hidden failure must be checked."
      tags:
      - Flight safety
  /api/v1/safety/block-diagram:
    post:
      description: Compute the reliability of a system from its reliability block
        diagram.
      operationId: blockDiagram
      requestBody:
        content:
          application/json:
            examples:
              two-out-of-three:
                summary: two out of three
                value:
                  components:
                  - name: a
                    life:
                      type: weibull
                      shape: 2
                      scale: 5000
                  - name: b
                    life:
                      type: weibull
                      shape: 2
                      scale: 5000
                  - name: c
                    life:
                      type: weibull
                      shape: 2
                      scale: 5000
                  - name: voter
                    rate: 1.0E-6
                  blocks:
                  - name: vote
                    type: kOutOfN
                    inputs:
                    - a
                    - b
                    - c
                    k: 2
                  - name: top
                    type: series
                    inputs:
                    - vote
                    - voter
                  top: top
                  times:
                  - 1
                  - 2000
            schema:
              $ref: "#/components/schemas/BlockDiagramRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BlockDiagramAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: Compute the reliability of a system from its reliability block diagram.
      tags:
      - Flight safety
  /api/v1/safety/dynamic-fault-tree:
    post:
      description: "Compute the unreliability of a dynamic fault tree, which can have\
        \ spares, dependencies and ordered failures."
      operationId: dynamicTree
      parameters:
      - description: "For a file upload: The times at which to compute the unreliability,\
          \ in the time unit of the rates."
        in: query
        name: times
        schema:
          type: array
          items:
            type: number
            format: double
            minimum: 0
          minItems: 1
      - description: "For a file upload: Whether to include the state graph of the\
          \ whole tree in the result."
        in: query
        name: model
        schema:
          type: boolean
      - description: "For a file upload: The character encoding of the Galileo file,\
          \ such as windows-1251. By default, it is detected from the file's contents."
        in: query
        name: encoding
        schema:
          type: string
      requestBody:
        content:
          application/json:
            examples:
              monitored-standby:
                summary: monitored standby
                value:
                  events:
                  - name: main
                    rate: 1.0E-4
                  - name: standby
                    rate: 1.0E-4
                    dormancy: 0
                  - name: monitor
                    rate: 1.0E-5
                  gates:
                  - name: both lost
                    type: spare
                    inputs:
                    - main
                    - standby
                  - name: not noticed
                    type: priorityAnd
                    inputs:
                    - monitor
                    - main
                  - name: no output
                    type: or
                    inputs:
                    - both lost
                    - not noticed
                  top: no output
                  times:
                  - 10
                  - 1000
            schema:
              $ref: "#/components/schemas/DynamicTreeRequest"
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
                  description: A dynamic fault tree in the Galileo format. The file
                    can be gzipped.
              required:
              - file
          text/plain:
            examples:
              triple-hydraulics:
                summary: triple hydraulics
                value: |
                  // A triple hydraulic system with one shared standby pump. The rates are synthetic, and per hour.
                  toplevel "all pressure lost";
                  "all pressure lost" and "green lost" "yellow lost" "blue lost";

                  "green lost"  or "green leak"  "green supply";
                  "yellow lost" or "yellow leak" "yellow supply";
                  "blue lost"   or "blue leak"   "blue supply";

                  // The standby pump goes to the first system that loses its own, and hardly wears until then.
                  "green supply"  wsp "green pump"  "standby pump";
                  "yellow supply" wsp "yellow pump" "standby pump";
                  "blue supply"   wsp "blue pump"   "standby pump";

                  // Two of the pumps are driven by an engine.
                  "left drive"  fdep "left engine"  "green pump";
                  "right drive" fdep "right engine" "yellow pump";

                  // The selector matters only if it jams before it is needed.
                  "jammed in time" por "selector" "green pump" "yellow pump" "blue pump";
                  "no switching" fdep "jammed in time" "standby pump";

                  "green leak"   lambda=1e-5;
                  "yellow leak"  lambda=1e-5;
                  "blue leak"    lambda=1e-5;
                  "green pump"   lambda=5e-5;
                  "yellow pump"  lambda=5e-5;
                  "blue pump"    lambda=1e-4;
                  "standby pump" lambda=2e-4 dorm=0.05;
                  "left engine"  lambda=2e-5;
                  "right engine" lambda=2e-5;
                  "selector"     lambda=3e-6;
            schema:
              type: string
              description: A dynamic fault tree in the Galileo format. The file can
                be gzipped.
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DynamicTreeAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: "Compute the unreliability of a dynamic fault tree, which can have\
        \ spares, dependencies and ordered failures."
      tags:
      - Flight safety
  /api/v1/safety/fault-search:
    post:
      description: Find the sequence of tests that locates a fault at the lowest expected
        cost.
      operationId: faultSearch
      requestBody:
        content:
          application/json:
            examples:
              fuel-line:
                summary: fuel line
                value:
                  layout: chain
                  elements:
                  - name: tank
                    weight: 1
                    testCost: 6
                  - name: pump
                    weight: 20
                    testCost: 15
                  - name: valve
                    weight: 4
                    testCost: 2
                  - name: filter
                    weight: 9
                    testCost: 4
                  - name: governor
                    weight: 12
                    testCost: 30
                  - name: nozzle
                    weight: 3
                    testCost: 11
            schema:
              $ref: "#/components/schemas/FaultSearchRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FaultSearchAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: Find the sequence of tests that locates a fault at the lowest expected
        cost.
      tags:
      - Flight safety
  /api/v1/safety/fault-tree:
    post:
      description: "Compute the exact top event probability, the minimal cut sets\
        \ and the importance measures of a fault tree."
      operationId: faultTree
      parameters:
      - description: "For a file upload: The name of the gate whose probability is\
          \ to be computed. The default is the only gate that is not an input of another\
          \ gate."
        in: query
        name: top
        schema:
          type: string
      - description: "For a file upload: The mission time, in the time unit of the\
          \ model's rates. The default is 1."
        in: query
        name: time
        schema:
          type: number
          format: double
          minimum: 0
      - description: "For a file upload: The analyses to do in addition to the probability:\
          \ cutSets and importance. The default is both, and an empty list selects\
          \ neither."
        in: query
        name: analyses
        schema:
          type: array
          items:
            type: string
            enum:
            - cutSets
            - importance
      - description: "For a file upload: The number of the most likely minimal cut\
          \ sets to list. The default is 20."
        in: query
        name: listCutSets
        schema:
          type: integer
          format: int32
          maximum: 10000
          minimum: 0
      - description: "For a file upload: Whether to compute guaranteed bounds of the\
          \ probability, instead of returning an error, if the tree is too large to\
          \ solve exactly."
        in: query
        name: bounds
        schema:
          type: boolean
      - description: "For a file upload: The number of random samples of the model's\
          \ deviates. By default, nothing is sampled."
        in: query
        name: samples
        schema:
          type: integer
          format: int32
          maximum: 1000000
          minimum: 10
      - description: "For a file upload: The seed of the random number generator.\
          \ The same seed gives the same results. The default is 1."
        in: query
        name: seed
        schema:
          type: integer
          format: int64
      requestBody:
        content:
          application/json:
            examples:
              fuel-feed:
                summary: fuel feed
                value:
                  events:
                  - name: pumpA
                    rate: 2.0E-5
                  - name: pumpB
                    rate: 2.0E-5
                  - name: bus
                    rate: 1.0E-8
                  - name: valve1
                    rate: 3.0E-6
                  - name: valve2
                    rate: 3.0E-6
                  - name: valve3
                    rate: 3.0E-6
                  - name: filter1
                    rate: 5.0E-6
                  - name: filter2
                    rate: 5.0E-6
                  - name: filter3
                    rate: 5.0E-6
                  gates:
                  - name: bothPumps
                    type: and
                    inputs:
                    - pumpA
                    - pumpB
                  - name: noFeed
                    type: or
                    inputs:
                    - bothPumps
                    - bus
                  - name: engine1
                    type: or
                    inputs:
                    - noFeed
                    - valve1
                    - filter1
                  - name: engine2
                    type: or
                    inputs:
                    - noFeed
                    - valve2
                    - filter2
                  - name: engine3
                    type: or
                    inputs:
                    - noFeed
                    - valve3
                    - filter3
                  - name: oneEngine
                    type: or
                    inputs:
                    - engine1
                    - engine2
                    - engine3
                  - name: twoEngines
                    type: atLeast
                    inputs:
                    - engine1
                    - engine2
                    - engine3
                    k: 2
                  - name: allEngines
                    type: and
                    inputs:
                    - engine1
                    - engine2
                    - engine3
                  top: twoEngines
                  time: 1
            schema:
              $ref: "#/components/schemas/FaultTreeRequest"
          application/xml:
            examples:
              two-pumps:
                summary: two pumps
                value: |
                  <?xml version="1.0"?>
                  <!-- Synthetic: two pumps with a common cause, behind one valve. -->
                  <opsa-mef>
                    <define-fault-tree name="FuelFeed">
                      <define-gate name="noFeed">
                        <or>
                          <basic-event name="valve"/>
                          <and><basic-event name="pumpA"/><basic-event name="pumpB"/></and>
                        </or>
                      </define-gate>
                      <define-basic-event name="valve"><float value="1e-8"/></define-basic-event>
                      <define-CCF-group name="pumps" model="beta-factor">
                        <members><basic-event name="pumpA"/><basic-event name="pumpB"/></members>
                        <distribution>
                          <exponential><float value="2e-5"/><system-mission-time/></exponential>
                        </distribution>
                        <factor level="2"><float value="0.02"/></factor>
                      </define-CCF-group>
                    </define-fault-tree>
                  </opsa-mef>
            schema:
              type: string
              description: "An Open-PSA model, which may be split over several files."
          multipart/form-data:
            schema:
              type: object
              properties:
                files:
                  type: array
                  description: "An Open-PSA model, which may be split over several\
                    \ files."
                  items:
                    type: string
                    format: binary
              required:
              - files
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FaultTreeAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: "Compute the exact top event probability, the minimal cut sets and\
        \ the importance measures of a fault tree."
      tags:
      - Flight safety
  /api/v1/safety/import:
    post:
      description: Convert the fault tree in Open-PSA files or in a Galileo file to
        the fields of the JSON requests.
      operationId: importTree
      parameters:
      - description: "For a file upload: The character encoding of the Galileo file,\
          \ such as windows-1251. By default, it is detected from the file's contents."
        in: query
        name: encoding
        schema:
          type: string
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                files:
                  type: array
                  description: "An Open-PSA model, which may be split over several\
                    \ files, or a Galileo file. The files can be gzipped."
                  items:
                    type: string
                    format: binary
              required:
              - files
          text/plain:
            examples:
              cold-standby:
                summary: cold standby
                value: |
                  // Synthetic: a pump with a standby that does not wear while it waits.
                  toplevel "no pump";
                  "no pump" csp main standby;
                  main lambda=1e-4;
                  standby lambda=1e-4 dorm=0;
            schema:
              type: string
              description: "An Open-PSA model, which may be split over several files,\
                \ or a Galileo file. The files can be gzipped."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TreeImportAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: Convert the fault tree in Open-PSA files or in a Galileo file to the
        fields of the JSON requests.
      tags:
      - Flight safety
  /api/v1/tables/preview:
    post:
      description: "Show the cells of a table, and identify what kind of data it appears\
        \ to contain."
      operationId: previewTable
      parameters:
      - description: "For a file upload: The name of the sheet to show. The default\
          \ is the first sheet."
        in: query
        name: sheet
        schema:
          type: string
      - description: "For a file upload: The character encoding of a text file, such\
          \ as windows-1251. By default, it is detected from the file's contents."
        in: query
        name: encoding
        schema:
          type: string
      - description: "For a file upload: The character that separates the cells of\
          \ a text file, as given in a route's reading. By default, it is the delimiter\
          \ that gives the most rows the same number of cells."
        in: query
        name: delimiter
        schema:
          type: string
      - description: "For a file upload: The number of the first row to show. The\
          \ default is 1."
        in: query
        name: from
        schema:
          type: integer
          format: int32
          exclusiveMinimum: 0
      - description: "For a file upload: The number of rows to show. The default is\
          \ 100."
        in: query
        name: rows
        schema:
          type: integer
          format: int32
          maximum: 10000
          minimum: 0
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
                  description: A table in any of the supported formats. The file can
                    be gzipped.
              required:
              - file
          text/csv:
            examples:
              parts:
                summary: parts
                value: |
                  Part;ATA;QPA
                  boost pump;28;2
                  bleed valve;36;2
            schema:
              type: string
              description: A table in any of the supported formats. The file can be
                gzipped.
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PreviewAnswer"
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          description: The result of the computation.
        "400":
          $ref: "#/components/responses/Error400"
        "413":
          $ref: "#/components/responses/Error413"
        "415":
          $ref: "#/components/responses/Error415"
        "422":
          $ref: "#/components/responses/Error422"
        "503":
          $ref: "#/components/responses/Error503"
      summary: "Show the cells of a table, and identify what kind of data it appears\
        \ to contain."
      tags:
      - Service
components:
  responses:
    Error400:
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
      description: The request is invalid. `errors` lists each error and its location.
    Error413:
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
      description: The request body is too large.
    Error415:
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
      description: The content type or encoding of the request body is not supported.
    Error422:
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
      description: "The request is valid, but it exceeds a limit or cannot be computed.\
        \ `detail` says what to do instead."
    Error503:
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
      description: The service is busy. Try again after the number of seconds in `Retry-After`.
  schemas:
    AccomplishmentSpec:
      type: object
      description: "One accomplishment of a task, or several equal ones. A failure\
        \ in service that the task should have prevented must be listed as a significant\
        \ finding."
      properties:
        aircraft:
          type:
          - string
          - "null"
          description: The registration of the aircraft.
          maxLength: 10000
        aircraftCycles:
          type:
          - number
          - "null"
          format: double
          description: The aircraft's total flight cycles at the accomplishment.
          minimum: 0
        aircraftHours:
          type:
          - number
          - "null"
          format: double
          description: The aircraft's total flight hours at the accomplishment.
          minimum: 0
        count:
          type:
          - integer
          - "null"
          format: int32
          description: The number of accomplishments with these values. The default
            is 1.
          maximum: 1000000
          minimum: 0
        date:
          type:
          - string
          - "null"
          description: "The day of the accomplishment, such as 2025-03-14."
          maxLength: 10000
        finding:
          type: string
          description: "What was found: none, minor or significant."
          enum:
          - none
          - minor
          - significant
        sample:
          type:
          - boolean
          - "null"
          description: "Whether the interval was extended on purpose, so that a derived\
            \ interval is not cut. The default is false."
        sinceLast:
          type:
          - number
          - "null"
          format: double
          description: "The time since the previous accomplishment on the same aircraft,\
            \ in the task's unit. If it is missing, it is derived from the aircraft's\
            \ hours, cycles or dates, and is then cut to today's interval."
          exclusiveMinimum: 0
        task:
          type: string
          description: The name of the task.
          maxLength: 10000
        unit:
          type:
          - string
          - "null"
          description: "The unit of sinceLast. If it differs from the task's, sinceLast\
            \ is not used. The finding is then refused, unless its interval can be\
            \ derived in the task's unit."
          enum:
          - hours
          - cycles
          - days
          - null
      required:
      - finding
      - task
    Alert:
      type: object
      description: "The comparison of a rate in the alert window with its alert level.\
        \ Rates of removals are per 1,000 unit hours (aircraft hours for a chapter,\
        \ an aircraft or a total). Rates of pilot reports are per 1,000 flight hours,\
        \ and rates of interruptions are per 100 cycles."
      properties:
        approved:
          type: boolean
          description: "Whether the level comes from alertLevels, instead of being\
            \ computed."
        baselineRate:
          type:
          - number
          - "null"
          format: double
          description: The rate in the baseline period. Null if no alert level can
            be computed.
        count:
          type: integer
          format: int64
          description: "The number of unscheduled removals, pilot reports or interruptions\
            \ in the alert window."
        level:
          type:
          - number
          - "null"
          format: double
          description: "The alert level: the highest rate that does not raise an alert.\
            \ Unless it is approved, it is null if the history is too short, or if\
            \ the alert window or the baseline period has no rate."
        pValue:
          type:
          - number
          - "null"
          format: double
          description: The probability of at least this count in the alert window
            if the rate had not changed since the baseline period. Null if no alert
            level can be computed.
        raised:
          type: boolean
          description: Whether the rate in the alert window exceeds the alert level.
            False if there is no alert level.
        rate:
          type:
          - number
          - "null"
          format: double
          description: "The rate in the alert window. Null if the window has no hours\
            \ or cycles, or if the events do not cover it."
      required:
      - approved
      - count
      - raised
    AlertSpec:
      type: object
      description: The settings that determine the alert levels.
      properties:
        confidence:
          type:
          - number
          - "null"
          format: double
          description: "The confidence level of the alerts and trends: 1 minus the\
            \ probability of a false alert or a false trend. The default is 0.95."
          exclusiveMinimum: 0
          maximum: 0.999999999
        method:
          type:
          - string
          - "null"
          description: "The method for setting alert levels. The default, exact, controls\
            \ the probability of a false alert for any fleet size; poisson and meanPlusSigma\
            \ are the methods that are customary in the industry."
          enum:
          - exact
          - poisson
          - meanPlusSigma
          - null
        sigmas:
          type:
          - number
          - "null"
          format: double
          description: The number of standard deviations that the method meanPlusSigma
            adds to the mean rate. The default is 2.
          minimum: 0
    AlertStatus:
      type: object
      description: "A rate that is in alert, or that was in alert a month earlier."
      properties:
        alert:
          $ref: "#/components/schemas/Alert"
          description: The comparison of the rate with its alert level in this month.
        mayBeCluster:
          type: boolean
          description: Whether the alert would disappear with allowForClusters.
        name:
          type: string
          description: "The name of the part, family, ATA chapter, aircraft or aircraft\
            \ type, or fleet for a total of the whole fleet."
        state:
          type: string
          description: "The state of the alert: new in this month, continued from\
            \ the month before, cleared in this month, or undecided if the rate was\
            \ in alert and this month's records are not enough to clear it."
          enum:
          - new
          - continued
          - undecided
          - cleared
        subject:
          type: string
          description: "The kind of rate, as in alertLevels."
          enum:
          - interruptions
          - pireps
          - chapter
          - family
          - part
          - allInterruptions
          - allPireps
          - allRemovals
          - aircraft
        title:
          type:
          - string
          - "null"
          description: "The title of the ATA chapter, if it is one."
      required:
      - alert
      - mayBeCluster
      - name
      - state
      - subject
    Approach:
      type: object
      description: The results at one value of the varied rate.
      properties:
        interval:
          type:
          - number
          - "null"
          format: double
          description: "The time at which the probability of the damaged state peaks,\
            \ in the request's time unit. Null if there is no peak."
        offset:
          type: number
          format: double
          description: The relative distance of the varied rate from its limit value.
            It is negative below the limit.
        probability:
          type: number
          format: double
          description: The probability of the damaged state at the time given in the
            request.
        rate:
          type: number
          format: double
          description: "The value of the varied rate, per time unit."
        textbookInterval:
          type:
          - number
          - "null"
          format: double
          description: "The time of the peak by the textbook formula in ordinary double\
            \ precision, in the request's time unit. Null if that formula gives no\
            \ number, or if the graph does not have three states."
        textbookProbability:
          type:
          - number
          - "null"
          format: double
          description: "The probability of the damaged state by the textbook formula\
            \ in ordinary double precision. Null if that formula gives no number,\
            \ or if the graph does not have three states."
      required:
      - offset
      - probability
      - rate
    ApprovedLevel:
      type: object
      description: "An approved alert level, which replaces the computed one."
      properties:
        level:
          type: number
          format: double
          description: "The highest rate in the alert window that does not raise an\
            \ alert, in the unit of that rate."
          minimum: 0
        name:
          type: string
          description: "The name of the part, family, ATA chapter or aircraft. For\
            \ a total it is the aircraft type, or fleet for a fleet with several types\
            \ or with none."
          maxLength: 10000
        subject:
          type: string
          description: "The kind of rate. For removals it is part, family, chapter\
            \ or aircraft. For the events of one ATA chapter it is pireps or interruptions.\
            \ For the totals of all chapters it is allRemovals, allPireps or allInterruptions."
          enum:
          - interruptions
          - pireps
          - chapter
          - family
          - part
          - allInterruptions
          - allPireps
          - allRemovals
          - aircraft
        type:
          type:
          - string
          - "null"
          description: "The aircraft type of the report that the level is for, or\
            \ fleet for the report of a fleet with several types or with none. By\
            \ default, the level is used in every report."
          maxLength: 10000
        window:
          type:
          - integer
          - "null"
          format: int32
          description: "The length in months of the alert window that the level is\
            \ for. If it is given, a report with another window is refused."
          maximum: 1200
          minimum: 1
      required:
      - level
      - name
      - subject
    AssessmentAnswer:
      type: object
      description: "The result of the safety assessment, which shows whether the safety\
        \ objectives are met."
      properties:
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        deferralOutcome:
          type:
          - string
          - "null"
          description: "The result of the search for the longest deferral: limit if\
            \ one was found, unlimited if any deferral meets the objectives, or infeasible\
            \ if they are not met even without one. Null if solveDeferral was not\
            \ given."
          enum:
          - limit
          - unlimited
          - infeasible
          - null
        longestDeferral:
          type:
          - number
          - "null"
          format: double
          description: "The longest deferral of the event in solveDeferral that meets\
            \ every safety objective, in flight hours and equal to a whole number\
            \ of flights. It is 0 if the event must not be deferred. Null if any deferral\
            \ meets the objectives, or if they are not met even without one."
        longestInspectionInterval:
          type:
          - number
          - "null"
          format: double
          description: "The longest inspection interval of the event in solveFor that\
            \ meets every safety objective, in flight hours and equal to a whole number\
            \ of flights. Null if no interval meets the objectives, or if every interval\
            \ does."
        longestSafeInterval:
          type:
          - number
          - "null"
          format: double
          description: "The longest inspection interval of the event in solveFor that\
            \ can safely be rounded down, in flight hours: every shorter whole number\
            \ of flights also meets every safety objective. It is 0 if a check before\
            \ every flight does not meet an objective, and null if no interval or\
            \ every interval meets the objectives."
        meets:
          type: boolean
          description: Whether every failure condition meets its safety objective.
        outcome:
          type:
          - string
          - "null"
          description: "The result of the search for the longest inspection interval:\
            \ limit if one was found, unlimited if any interval meets the objectives,\
            \ or infeasible if none does. Null if solveFor was not given."
          enum:
          - limit
          - unlimited
          - infeasible
          - null
        provenance:
          anyOf:
          - $ref: "#/components/schemas/Provenance"
          - type: "null"
          description: "The version of the service, the checksums of the inputs, and\
            \ the options that were used. Null inside a programme, which has its own."
        situations:
          type: array
          description: "The result for each failure condition, in the order of the\
            \ request."
          items:
            $ref: "#/components/schemas/Compliance"
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - meets
      - situations
      - warnings
    AssessmentRequest:
      type: object
      description: "A fault tree with the failure conditions to assess. Rates are\
        \ per flight hour, and times are in flight hours."
      properties:
        analyses:
          type:
          - array
          - "null"
          description: "The additional analyses for each failure condition, cutSets\
            \ and importance, which use the same flights as fullUp. By default, neither\
            \ is done."
          items:
            type: string
            enum:
            - cutSets
            - importance
        commonCauseGroups:
          type:
          - array
          - "null"
          description: The groups of events that can fail together from a common cause.
          items:
            $ref: "#/components/schemas/CommonCauseSpec"
        deferredTogether:
          type:
          - array
          - "null"
          description: "The lists of events that the minimum equipment list allows\
            \ to be deferred at the same time. Every subset of a list is assessed.\
            \ By default, only one event is deferred at a time."
          items:
            type: array
            items:
              type: string
              maxLength: 10000
            maxItems: 10
            minItems: 2
          maxItems: 1000
        events:
          type: array
          description: "The basic events of the fault tree. An event without an inspectionInterval\
            \ is assumed to be repaired before each flight, unless it has a deferral."
          items:
            $ref: "#/components/schemas/EventSpec"
          minItems: 1
        flightHours:
          type: number
          format: double
          description: "The duration of one flight, in hours."
          exclusiveMinimum: 0
        gates:
          type: array
          description: "The gates of the fault tree, in any order."
          items:
            $ref: "#/components/schemas/GateSpec"
        listCutSets:
          type:
          - integer
          - "null"
          format: int32
          description: The number of the most likely minimal cut sets to list. The
            default is 20.
          maximum: 1000
          minimum: 0
        norms:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
            exclusiveMinimum: 0
          description: "The safety objectives: the highest allowed probability per\
            \ flight hour for each severity class. The defaults are 1e-3 for R1 (minor),\
            \ 1e-5 for R2 (major), 1e-7 for R3 (hazardous) and 1e-9 for R4 (catastrophic)."
        serviceLifeHours:
          type:
          - number
          - "null"
          format: double
          description: "The service life of the aircraft in flight hours, over which\
            \ a new aircraft must also meet the safety objectives. The default is\
            \ 100,000."
          exclusiveMinimum: 0
        situations:
          type: array
          description: "The failure conditions to assess, each with its severity class\
            \ and its top gate."
          items:
            $ref: "#/components/schemas/SituationSpec"
          maxItems: 1000
          minItems: 1
        solveDeferral:
          type:
          - string
          - "null"
          description: The name of an evident failure event whose longest allowed
            deferral is to be found.
          maxLength: 10000
        solveFor:
          type:
          - string
          - "null"
          description: The name of a hidden failure event whose longest allowed inspection
            interval is to be found.
          maxLength: 10000
        specificRisk:
          anyOf:
          - $ref: "#/components/schemas/RiskLimits"
          - type: "null"
          description: "The specific risk limits that failure conditions of class\
            \ R4 (catastrophic) must meet. If this field is not given, exceeding the\
            \ default limits causes only a warning."
        uncertainty:
          anyOf:
          - $ref: "#/components/schemas/SamplingSpec"
          - type: "null"
          description: "The options for sampling the uncertain rates. If it is given,\
            \ the mean of the samples must also meet each safety objective. It cannot\
            \ be combined with solveFor or solveDeferral."
        variation:
          type:
          - number
          - "null"
          format: double
          description: "The fraction by which checks and replacements may be late,\
            \ such as 0.1 for 10%. The safety objectives must be met both with every\
            \ inspection interval and replacement age extended by it, and with less\
            \ of it. The default is 0."
          maximum: 1
          minimum: 0
      required:
      - events
      - flightHours
      - gates
      - situations
    Assumption:
      type: object
      description: "An assumption on which a result depends, and which the request\
        \ cannot confirm."
      properties:
        code:
          type: string
          description: "A stable code that identifies the assumption, for use by programs."
        message:
          type: string
          description: "The assumption, described in words."
      required:
      - code
      - message
    AtLimit:
      type: object
      description: The results at the rate for which the two roots are equal.
      properties:
        interval:
          type:
          - number
          - "null"
          format: double
          description: "The time at which the probability of the damaged state peaks,\
            \ in the request's time unit. Null if there is no peak."
        probability:
          type: number
          format: double
          description: The probability of the damaged state at the time given in the
            request.
        rate:
          type: number
          format: double
          description: "The limit value of the varied rate, per time unit."
      required:
      - probability
      - rate
    Band:
      type: object
      description: "Quantiles of the interval over the random samples, in the request's\
        \ time unit."
      properties:
        lower:
          type: number
          format: double
          description: "The lower end of the uncertainty band of the interval, in\
            \ the request's time unit."
        median:
          type: number
          format: double
          description: "The median interval of the random samples, in the request's\
            \ time unit."
        upper:
          type: number
          format: double
          description: "The upper end of the uncertainty band of the interval, in\
            \ the request's time unit."
      required:
      - lower
      - median
      - upper
    Block:
      type: object
      description: A block of a reliability block diagram.
      properties:
        inputs:
          type: array
          description: The names of the components and other blocks that are the inputs
            of this block.
          items:
            type: string
            maxLength: 10000
          minItems: 1
        k:
          type:
          - integer
          - "null"
          format: int32
          description: "For a kOutOfN block, the number of inputs that must work."
        name:
          type: string
          description: The name of the block.
          maxLength: 10000
        type:
          type: string
          description: "When the block works: series if all its inputs work, parallel\
            \ if any input works, or kOutOfN if at least k inputs work."
          enum:
          - series
          - parallel
          - kOutOfN
      required:
      - inputs
      - name
      - type
    BlockDiagramAnswer:
      type: object
      description: The reliability of a system that is described by a reliability
        block diagram.
      properties:
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        mttf:
          type:
          - number
          - "null"
          format: double
          description: "The mean time to failure of the system, in the request's time\
            \ unit. Null if the system may never fail."
        reliability:
          type: array
          description: "The probability that the system is still working, at each\
            \ time."
          items:
            type: number
            format: double
        times:
          type: array
          description: "The requested times, in the order of the request and in its\
            \ time unit."
          items:
            type: number
            format: double
        unreliability:
          type: array
          description: "The probability that the system has failed, at each time.\
            \ It is computed directly, so small values keep their precision."
          items:
            type: number
            format: double
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - reliability
      - times
      - unreliability
      - warnings
    BlockDiagramRequest:
      type: object
      description: A reliability block diagram of independent components that are
        not repaired. A component can appear more than once.
      properties:
        blocks:
          type: array
          description: "The blocks of the diagram, in any order."
          items:
            $ref: "#/components/schemas/Block"
        components:
          type: array
          description: The components of the system. A component's probability is
            its probability of failure.
          items:
            $ref: "#/components/schemas/EventSpec"
          minItems: 1
        grid:
          anyOf:
          - $ref: "#/components/schemas/Grid"
          - type: "null"
          description: "A grid of evenly spaced times, as an alternative to the list\
            \ in times."
        times:
          type:
          - array
          - "null"
          description: "The times at which to compute the reliability, in the request's\
            \ time unit."
          items:
            type: number
            format: double
            minimum: 0
          minItems: 1
        top:
          type: string
          description: The name of the block that represents the whole system.
          maxLength: 10000
      required:
      - blocks
      - components
      - top
    Bounds:
      type: object
      description: "A two-sided confidence interval, in the same unit as the estimated\
        \ quantity."
      properties:
        lower:
          type:
          - number
          - "null"
          format: double
          description: The lower confidence bound. Null if the records give no lower
            bound.
        upper:
          type:
          - number
          - "null"
          format: double
          description: The upper confidence bound. Null if the records give no upper
            bound.
    Breach:
      type: object
      description: The results that a failure condition would have if the task moved
        to the next longer check.
      properties:
        norm:
          type: number
          format: double
          description: "The safety objective: the highest allowed probability of the\
            \ failure condition per flight hour."
        overServiceLife:
          type: number
          format: double
          description: "The average probability of the failure condition per flight\
            \ hour over the service life of a new aircraft, after the move."
        perFlightHour:
          type: number
          format: double
          description: "The long-run average probability of the failure condition\
            \ per flight hour, after the move."
        specificRisk:
          anyOf:
          - $ref: "#/components/schemas/SpecificRisk"
          - type: "null"
          description: The specific risk of the failure condition after the move.
            Null unless the request makes the specific risk limits binding.
        top:
          type: string
          description: The name of the top gate of the failure condition.
        withYoungParts:
          type:
          - number
          - "null"
          format: double
          description: The same value as overServiceLife if some parts in the failure
            condition have early failures. Null otherwise.
      required:
      - norm
      - overServiceLife
      - perFlightHour
      - top
    Change:
      type: object
      description: A transition whose rate is to be estimated.
      properties:
        from:
          type: string
          description: "The name of the source state, which the transition leaves."
          maxLength: 10000
        to:
          type: string
          description: "The name of the target state, which the transition enters."
          maxLength: 10000
      required:
      - from
      - to
    CharacteristicRoot:
      type: object
      description: A root of the characteristic polynomial.
      properties:
        im:
          type: number
          format: double
          description: "The imaginary part of the characteristic root, per time unit."
        multiplicity:
          type: integer
          format: int32
          description: "The multiplicity of the root, which is the number of times\
            \ that it occurs."
        re:
          type: number
          format: double
          description: "The real part of the characteristic root, per time unit."
      required:
      - im
      - multiplicity
      - re
    CheckDecision:
      type: object
      description: Whether a whole check can be extended.
      properties:
        heldBy:
          type: array
          description: Those of them whose verdict is not escalate. The whole check
            can be extended only if there is none.
          items:
            type: string
        tasks:
          type: array
          description: "The names of the check's tasks, in the order of the request."
          items:
            type: string
      required:
      - heldBy
      - tasks
    CheckSpec:
      type: object
      description: A scheduled maintenance check of the aircraft.
      properties:
        downtimeCost:
          type: number
          format: double
          description: "The cost of the downtime for one check, excluding its tasks,\
            \ in the request's currency."
          minimum: 0
        interval:
          type: number
          format: double
          description: "The interval of the check, in hours."
          exclusiveMinimum: 0
        name:
          type: string
          description: The name of the check.
          maxLength: 10000
      required:
      - downtimeCost
      - interval
      - name
    ChosenStrategy:
      type: object
      description: The maintenance strategy of one item.
      properties:
        category:
          type: integer
          format: int32
          description: "The failure effect category in the style of MSG-3: 5 is evident\
            \ safety, 6 is evident operational, 7 is evident economic, 8 is hidden\
            \ safety and 9 is hidden non-safety."
        name:
          type: string
          description: The name of the item.
        reasons:
          type: array
          description: "The reasons for the choice, as sentences for a report. They\
            \ state why each preferred strategy was ruled out."
          items:
            type: string
        strategy:
          type: string
          description: "The first strategy that the facts about the item allow, in\
            \ the order conditionMonitoring (run to failure and monitor the fleet),\
            \ onCondition (monitor a parameter) and hardTime (overhaul or replace\
            \ at a fixed age)."
          enum:
          - conditionMonitoring
          - onCondition
          - hardTime
        task:
          type: string
          description: The type of task that a simplified decision logic in the style
            of MSG-3 selects for the item.
          enum:
          - inspection
          - restoration
          - failureFinding
          - redesign
          - none
      required:
      - category
      - name
      - reasons
      - strategy
      - task
    ClosedFormAnswer:
      type: object
      description: The closed-form solution of a state graph. The coefficients of
        polynomials are listed from the highest power to the lowest.
      properties:
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        characteristicPolynomial:
          type: array
          description: "The coefficients of the characteristic polynomial det(pI -\
            \ Q), from the highest power to the lowest."
          items:
            type: number
            format: double
        diagnostics:
          $ref: "#/components/schemas/RootDiagnostics"
          description: Information about how close the characteristic roots are to
            each other.
        equations:
          type: array
          description: "The differential equation of each state, as plain text."
          items:
            type: string
        equationsLatex:
          type: array
          description: "The differential equation of each state, in LaTeX."
          items:
            type: string
        modes:
          type: array
          description: "The modes of the solution, which are the terms that add up\
            \ to the vector of state probabilities."
          items:
            $ref: "#/components/schemas/SolutionMode"
        roots:
          type: array
          description: "The distinct roots of the characteristic polynomial, sorted\
            \ by decreasing real part and then by decreasing imaginary part."
          items:
            $ref: "#/components/schemas/CharacteristicRoot"
        states:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/StateSolution"
          description: The closed-form solution for each state and group.
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - characteristicPolynomial
      - diagnostics
      - equations
      - equationsLatex
      - modes
      - roots
      - states
      - warnings
    ClosedFormRequest:
      type: object
      description: A small state graph to be solved in closed form.
      properties:
        model:
          $ref: "#/components/schemas/Model"
          description: The state graph. Each rate is read as the exact decimal number
            that is written.
      required:
      - model
    ColumnReading:
      type: object
      description: How one column of a table was read.
      properties:
        column:
          type: integer
          format: int32
          description: "The number of the column, counted from 1."
        header:
          type: string
          description: "The header of the column. If the header has several rows,\
            \ their texts are joined."
          maxLength: 10000
        role:
          type:
          - string
          - "null"
          description: The name of the field that the column was read as. Null if
            the column was not used.
          maxLength: 10000
        unit:
          type:
          - string
          - "null"
          description: The unit of measurement that the column's header or cells state.
            Null if they do not state one.
          maxLength: 10000
      required:
      - column
      - header
    CommonCauseSpec:
      type: object
      description: "A group of similar events that can fail together from a common\
        \ cause. The probability of each member is its total probability, including\
        \ common-cause failures."
      properties:
        factors:
          type: array
          description: "The factors of the common-cause model. Give only beta for\
            \ betaFactor, the factors of level 2 and above for mgl, and the factors\
            \ of level 1 and above for alphaFactor and phiFactor."
          items:
            type: number
            format: double
            maximum: 1
            minimum: 0
          maxItems: 1000
          minItems: 1
        members:
          type: array
          description: "The names of the events in the group. They must all have the\
            \ same probability, rate or life."
          items:
            type: string
            maxLength: 10000
          maxItems: 1000
          minItems: 2
        model:
          type: string
          description: "The parametric common-cause model: betaFactor, mgl (multiple\
            \ Greek letter), alphaFactor or phiFactor. The alpha factors are those\
            \ for non-staggered testing."
          enum:
          - betaFactor
          - mgl
          - alphaFactor
          - phiFactor
        name:
          type: string
          description: The name of the common-cause group.
          maxLength: 10000
      required:
      - factors
      - members
      - model
      - name
    CompareRequest:
      type: object
      description: "Two requests for the same computation, before and after an improvement."
      properties:
        after:
          type: object
          additionalProperties: true
          description: The request for the route that describes the case after the
            improvement.
        before:
          type: object
          additionalProperties: true
          description: The request for the route that describes the case before the
            improvement.
        match:
          type:
          - string
          - "null"
          description: "How the entries of lists are paired: position (the default)\
            \ pairs them by their place in the list, and name pairs them by their\
            \ name, top event, events or time."
          enum:
          - position
          - name
          - null
        path:
          type: string
          description: "The path of any JSON route, such as /intervals/damage-peak."
          maxLength: 10000
      required:
      - after
      - before
      - path
    Comparison:
      type: object
      description: "Two results and the differences between them. Lists are compared\
        \ position by position, unless match is name."
      properties:
        added:
          type:
          - array
          - "null"
          description: "The entries that only the result after the improvement has,\
            \ each by its pointer. Null unless match is name."
          items:
            type: string
        after:
          type: object
          additionalProperties: true
          description: The result of the request after the improvement.
        before:
          type: object
          additionalProperties: true
          description: The result of the request before the improvement.
        changes:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/NumberChange"
          description: "Each number that changed, by its JSON pointer in the results.\
            \ If match is name, the pointer has the name of each list entry in place\
            \ of its position."
        otherChanges:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/OtherChange"
          description: "Each text or boolean value that changed, such as an outcome."
        removed:
          type:
          - array
          - "null"
          description: "The entries that only the result before the improvement has,\
            \ each by its pointer. Null unless match is name."
          items:
            type: string
      required:
      - after
      - before
      - changes
      - otherChanges
    Complex:
      type: object
      description: A complex number.
      properties:
        im:
          type: number
          format: double
          description: The imaginary part of the number.
        re:
          type: number
          format: double
          description: The real part of the number.
      required:
      - im
      - re
    Compliance:
      type: object
      description: The comparison of one failure condition with its safety objective.
      properties:
        averagedFlights:
          type: integer
          format: int64
          description: "The number of flights over which perFlightHour is averaged.\
            \ This is the common cycle of all checks, or the service life if that\
            \ cycle is too long."
        class:
          type: string
          description: "The severity class of the failure condition: R1 (minor), R2\
            \ (major), R3 (hazardous) or R4 (catastrophic)."
          enum:
          - R1
          - R2
          - R3
          - R4
        cutSets:
          anyOf:
          - $ref: "#/components/schemas/MeanCutSets"
          - type: "null"
          description: "The minimal cut sets of the failure condition, if they were\
            \ requested."
        deferrals:
          type: array
          description: "The dispatch states with deferred events of this failure condition:\
            \ first the single events and then their combinations, each in the order\
            \ of the request."
          items:
            $ref: "#/components/schemas/DeferralResult"
        fullUp:
          type: number
          format: double
          description: The long-run average probability per flight hour on the flights
            with nothing deferred.
        highest:
          type: number
          format: double
          description: "The highest of the probabilities per flight hour that must\
            \ meet the safety objective. These are the two averages, the same with\
            \ nothing deferred and with less than the full variation, and the mean\
            \ of any samples."
        importance:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/MeanImportance"
          description: "The importance measures of each event below the failure condition's\
            \ top gate, if they were requested."
        latentFailures:
          type:
          - array
          - "null"
          description: "For classes R3 (hazardous) and R4 (catastrophic), the hidden\
            \ failures that leave the aircraft one or two failures away from the failure\
            \ condition. Null if they could not be found within the limits."
          items:
            $ref: "#/components/schemas/LatentFailure"
        margin:
          type:
          - number
          - "null"
          format: double
          description: The safety objective divided by highest. Null if that probability
            is 0.
        meets:
          type: boolean
          description: "Whether both perFlightHour and overServiceLife meet the safety\
            \ objective and, for class R4 (catastrophic), there is no single failure\
            \ and any binding specific risk limits are met. Every dispatch state must\
            \ be allowed, and the mean of any samples plus two standard errors must\
            \ meet the objective. In a programme, it is also false if the computed\
            \ probabilities cannot be trusted."
        norm:
          type: number
          format: double
          description: "The safety objective: the highest allowed probability of the\
            \ failure condition per flight hour."
        overServiceLife:
          type: number
          format: double
          description: "The average probability of the failure condition per flight\
            \ hour over the service life of a new aircraft, with each check done when\
            \ it falls due."
        perFlightHour:
          type: number
          format: double
          description: "The long-run average probability of the failure condition\
            \ per flight hour: its exact probability per flight, averaged over the\
            \ flights and divided by the flight time in hours. With deferrals, it\
            \ is the time-weighted mean of the dispatch states."
        singleFailures:
          type: array
          description: "The names of the failures that can cause the failure condition\
            \ on their own, under some operating conditions, sorted by name."
          items:
            type: string
        specificRisk:
          anyOf:
          - $ref: "#/components/schemas/SpecificRisk"
          - type: "null"
          description: The specific risk of a failure condition of class R4 (catastrophic).
            Null if no minimal cut set consists of one evident and one hidden failure.
        top:
          type: string
          description: The name of the top gate of the failure condition.
        uncertainty:
          anyOf:
          - $ref: "#/components/schemas/SampledUncertainty"
          - type: "null"
          description: "The distribution of the probability per flight hour that results\
            \ from the uncertain rates, if it was requested."
      required:
      - averagedFlights
      - class
      - deferrals
      - fullUp
      - highest
      - meets
      - norm
      - overServiceLife
      - perFlightHour
      - singleFailures
      - top
    Conditions:
      type: object
      description: The probability of each condition of a unit.
      properties:
        damaged:
          type: number
          format: double
          description: The probability that the unit is damaged but has not failed.
        failed:
          type: number
          format: double
          description: The probability that the unit has failed.
        intact:
          type: number
          format: double
          description: The probability that the unit has no damage yet.
      required:
      - damaged
      - failed
      - intact
    CostParts:
      type: object
      description: "The annual cost, divided into safety tasks, economic tasks and\
        \ downtime."
      properties:
        downtime:
          type: number
          format: double
          description: "The annual cost of the downtime for the checks, in the request's\
            \ currency."
        economicTasks:
          type: number
          format: double
          description: "The annual cost of the economic tasks, including their expected\
            \ failures, in the request's currency."
        safetyTasks:
          type: number
          format: double
          description: "The annual cost of the safety tasks, which have only a cost\
            \ and a limit, in the request's currency."
      required:
      - downtime
      - economicTasks
      - safetyTasks
    CostPoint:
      type: object
      description: One row of a task's cost table.
      properties:
        costRate:
          type: number
          format: double
          description: "The total cost per hour if the task is done at this interval,\
            \ in the request's currency."
          minimum: 0
        interval:
          type: number
          format: double
          description: "The task interval, in hours."
          exclusiveMinimum: 0
      required:
      - costRate
      - interval
    CovarianceSpec:
      type: object
      description: The covariance matrix of the natural logarithms of fitted rates.
        The uncertainty analysis of the damage peak samples the rates from it.
      properties:
        matrix:
          type: array
          description: "The covariance matrix of the natural logarithms of the rates,\
            \ with one row and one column for each listed transition."
          items:
            type: array
            items:
              type: number
              format: double
            maxItems: 100
          maxItems: 100
        transitions:
          type: array
          description: "The transitions that the matrix refers to, each given by its\
            \ label. A transition without a label is written as from->to, with the\
            \ names of its two states."
          items:
            type: string
            maxLength: 10000
          maxItems: 100
          minItems: 1
      required:
      - matrix
      - transitions
    CrossCheck:
      type: object
      description: A comparison of the results of the different solution methods.
      properties:
        maxDifference:
          type:
          - number
          - "null"
          format: double
          description: The largest absolute difference between a probability in the
            result and the same probability by another method. Null if no other method
            could be run.
        maxRelativeDifference:
          type:
          - number
          - "null"
          format: double
          description: "The largest relative difference between the methods, for probabilities\
            \ above 1e-250. The method ode is not included."
        methods:
          type: array
          description: The solution methods that were run.
          items:
            type: string
            enum:
            - auto
            - ode
            - laplace
            - characteristic
        skipped:
          type: object
          additionalProperties:
            type: string
          description: "The reason why each of the other methods could not be run,\
            \ by method name."
      required:
      - methods
      - skipped
    Curve:
      type: object
      description: Series of values to plot against time.
      properties:
        series:
          type: object
          additionalProperties:
            type: array
            items:
              type:
              - number
              - "null"
              format: double
          description: "The values of each series at each time, by series name. A\
            \ value is null where it is undefined, such as a cost rate at time 0."
        times:
          type: array
          description: "The requested times, in the order of the request and in its\
            \ time unit."
          items:
            type: number
            format: double
      required:
      - series
      - times
    CurveBand:
      type: object
      description: "A point on a fitted curve, with its confidence bounds."
      properties:
        bounds:
          $ref: "#/components/schemas/Bounds"
          description: The profile-likelihood confidence bounds of that fraction.
        probability:
          type: number
          format: double
          description: The estimated fraction of units that have failed by this age.
        time:
          type: number
          format: double
          description: "The age at this point, in the time unit of the records."
      required:
      - bounds
      - probability
      - time
    CurvePoint:
      type: object
      description: One point of the curve of backorders against investment. No other
        stock of the same value has fewer backorders.
      properties:
        expectedBackorders:
          type: number
          format: double
          description: The expected backorders of all parts together.
        investment:
          type: number
          format: double
          description: "The value of the stock, including the units on hand."
        purchaseCost:
          type: number
          format: double
          description: The part of the investment that must still be bought.
      required:
      - expectedBackorders
      - investment
      - purchaseCost
    CutSet:
      type: object
      description: A minimal cut set.
      properties:
        events:
          type: array
          description: "The names of the events in the cut set, sorted by name."
          items:
            type: string
        probability:
          type: number
          format: double
          description: "The probability of the cut set, which is the product of the\
            \ probabilities of its events."
      required:
      - events
      - probability
    CutSetSummary:
      type: object
      description: A summary of the minimal cut sets of a top event.
      properties:
        byOrder:
          type: object
          additionalProperties:
            type: number
          description: "The number of minimal cut sets of each order, where the order\
            \ is the number of events in a set."
        count:
          type: number
          description: The exact number of minimal cut sets.
        likeliest:
          type: array
          description: "The most likely minimal cut sets, in order of decreasing probability."
          items:
            $ref: "#/components/schemas/CutSet"
      required:
      - byOrder
      - count
      - likeliest
    DamagePeakAnswer:
      type: object
      description: The best time for maintenance by the damage peak. Times are in
        the time unit of the rates.
      properties:
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        curve:
          anyOf:
          - $ref: "#/components/schemas/Curve"
          - type: "null"
          description: "The probability of each state and group over time, if times\
            \ were given."
        diagnostics:
          $ref: "#/components/schemas/Diagnostics"
          description: Information about how the results were computed.
        interval:
          type:
          - number
          - "null"
          format: double
          description: "The best maintenance interval within the limits and the horizon,\
            \ in the request's time unit. Null if there is none."
        longestAllowed:
          type:
          - number
          - "null"
          format: double
          description: "The first time at which a probability limit is violated, in\
            \ the request's time unit. Null if no limit is ever violated."
        outcome:
          type: string
          description: "What determined the interval: peak, limit or horizon. If there\
            \ is no interval, the value is noPeak, or infeasible if the limits cannot\
            \ be met."
          enum:
          - peak
          - limit
          - horizon
          - noPeak
          - infeasible
        peak:
          anyOf:
          - $ref: "#/components/schemas/Peak"
          - type: "null"
          description: "The highest probability of the damaged state, and its time.\
            \ Null if the highest value is only approached at time 0 or at infinite\
            \ time."
        probabilities:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
          description: "The probability of each state and group at the end of the\
            \ interval, by name."
        uncertainty:
          anyOf:
          - $ref: "#/components/schemas/Uncertainty"
          - type: "null"
          description: "The uncertainty band of the interval, if it was requested."
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - diagnostics
      - outcome
      - warnings
    DamagePeakRequest:
      type: object
      description: "A state graph, the damaged state that maintenance should find,\
        \ and the probability limits to meet."
      properties:
        grid:
          anyOf:
          - $ref: "#/components/schemas/Grid"
          - type: "null"
          description: "A grid of evenly spaced times, as an alternative to the list\
            \ in times."
        horizon:
          type:
          - number
          - "null"
          format: double
          description: "The longest interval to consider, in the request's time unit."
          exclusiveMinimum: 0
        limits:
          type:
          - array
          - "null"
          description: "Limits on the probabilities of states, which must be met at\
            \ all times until the interval ends."
          items:
            $ref: "#/components/schemas/LimitSpec"
          maxItems: 100
        model:
          $ref: "#/components/schemas/Model"
          description: The state graph (continuous-time Markov chain) of the system.
        report:
          type:
          - array
          - "null"
          description: "The names of the states and groups to include in the result.\
            \ By default, all are included."
          items:
            type: string
            maxLength: 10000
          minItems: 1
        state:
          type: string
          description: "The name of the damaged state, or of a group of damaged states."
          maxLength: 10000
        times:
          type:
          - array
          - "null"
          description: "The times at which to compute the curve, in the request's\
            \ time unit."
          items:
            type: number
            format: double
            minimum: 0
          minItems: 1
        uncertainty:
          anyOf:
          - $ref: "#/components/schemas/UncertaintySpec"
          - type: "null"
          description: "Settings that request an uncertainty band for the interval.\
            \ The band comes from the rates that are given as events and exposure,\
            \ or with a covariance."
      required:
      - model
      - state
    DatedRemoval:
      type: object
      description: The removal of one unit from an aircraft.
      properties:
        age:
          type:
          - number
          - "null"
          format: double
          description: "The age of the removed unit since it was installed or restored,\
            \ in the unit of the lives (hours, cycles or days). Removal rates do not\
            \ depend on it."
          minimum: 0
        aircraft:
          type: string
          description: "The aircraft from which the unit was removed, with the same\
            \ name as in the utilisation."
          maxLength: 10000
        date:
          type: string
          description: "The date of the removal, in any common format, such as 2025-03-14.\
            \ The removal is assumed to happen at the end of that day."
          maxLength: 10000
        finding:
          type:
          - string
          - "null"
          description: "The shop finding for the removed unit: confirmed if a fault\
            \ was found, noFaultFound, or pending if the shop has not reported yet."
          enum:
          - confirmed
          - noFaultFound
          - pending
          - null
        installed:
          type:
          - string
          - "null"
          description: The date on which the removed unit had been installed.
          maxLength: 10000
        part:
          type: string
          description: "The name of the part, which is the type of the unit."
          maxLength: 10000
        partOn:
          type:
          - string
          - "null"
          description: The part number of the unit that was installed in place of
            the removed unit.
          maxLength: 10000
        position:
          type:
          - string
          - "null"
          description: The position on the aircraft where the unit was installed.
            It is needed to derive lives if an aircraft carries several units of the
            part.
          maxLength: 10000
        serial:
          type:
          - string
          - "null"
          description: The serial number of the removed unit.
          maxLength: 10000
        serialOn:
          type:
          - string
          - "null"
          description: The serial number of the unit that was installed in place of
            the removed unit.
          maxLength: 10000
        shop:
          type:
          - string
          - "null"
          description: The shop to which the removed unit was sent. An investigation
            compares the shops.
          maxLength: 10000
        status:
          type: string
          description: "The kind of removal: failure for an unscheduled removal, suspension\
            \ for a scheduled removal, or convenience for a working unit that was\
            \ robbed or swapped."
          enum:
          - failure
          - suspension
          - convenience
        workscope:
          type:
          - string
          - "null"
          description: "What the shop did: after a repair the unit keeps its age,\
            \ and after an overhaul it is as good as new. If any removal of a part\
            \ has a workscope, its units are followed by serial number."
          enum:
          - repair
          - overhaul
          - null
      required:
      - aircraft
      - date
      - part
      - status
    Decision:
      type: object
      description: "One step of a fault search along a chain: either a test with its\
        \ two outcomes, or the faulty element that has been found."
      properties:
        faulty:
          type:
          - string
          - "null"
          description: The name of the faulty element. Given when no more tests are
            needed.
        ifFaulty:
          anyOf:
          - $ref: "#/components/schemas/Decision"
          - type: "null"
          description: The next step if the test shows that the fault is in the element
            testAfter or before it.
        ifSound:
          anyOf:
          - $ref: "#/components/schemas/Decision"
          - type: "null"
          description: The next step if the test shows that the fault is after the
            element testAfter.
        testAfter:
          type:
          - string
          - "null"
          description: The name of the element after which to make the test.
    DeferralResult:
      type: object
      description: "A dispatch state: the flights on which just these events are deferred."
      properties:
        allowed:
          type: boolean
          description: "False if the class of the failure condition forbids this state:\
            \ class R3 (hazardous) or R4 (catastrophic) if no further failure is needed\
            \ to cause it, and class R4 also if a single failure can cause it."
        events:
          type: array
          description: The names of the deferred events.
          items:
            type: string
        overServiceLife:
          type: number
          format: double
          description: The same average over the service life of a new aircraft.
        perFlightHour:
          type: number
          format: double
          description: "The long-run average probability of the failure condition\
            \ per flight hour, on these flights."
        presentAtDispatch:
          type: boolean
          description: Whether these deferrals alone bring the failure condition about.
        share:
          type: number
          format: double
          description: The fraction of all flights that are made in this state.
        singleFailures:
          type: array
          description: "The names of the failures that can cause the failure condition\
            \ on their own in this state, sorted by name."
          items:
            type: string
      required:
      - allowed
      - events
      - overServiceLife
      - perFlightHour
      - presentAtDispatch
      - share
      - singleFailures
    Definition:
      type: object
      description: A definition that the report used.
      properties:
        meaning:
          type: string
          description: "Its meaning in this report, with the values of the options."
        term:
          type: string
          description: The term that is defined.
      required:
      - meaning
      - term
    DesignSpec:
      type: object
      description: The rules within which the service chooses the check intervals.
      properties:
        downtimeCost:
          type: number
          format: double
          description: "The cost of the downtime for any one check, excluding its\
            \ tasks, in the request's currency."
          minimum: 0
        maxChecks:
          type: integer
          format: int32
          description: The largest allowed number of different checks.
          maximum: 100
          minimum: 1
        maxInterval:
          type: number
          format: double
          description: "The longest allowed check interval, in hours."
          exclusiveMinimum: 0
        nested:
          type:
          - boolean
          - "null"
          description: Whether each check interval must be a multiple of the next
            shorter one. The default is true.
        step:
          type: number
          format: double
          description: "The step between possible check intervals, in hours. Every\
            \ interval is a multiple of this step."
          exclusiveMinimum: 0
      required:
      - downtimeCost
      - maxChecks
      - maxInterval
      - step
    DevelopmentAnswer:
      type: object
      description: The time at which a unit is most likely to be damaged but not yet
        failed. Times are in the time unit of the distributions.
      properties:
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        curve:
          anyOf:
          - $ref: "#/components/schemas/Curve"
          - type: "null"
          description: "The probabilities that the unit is intact, damaged or failed\
            \ over time, if times were given."
        failureGivenDamage:
          type: number
          format: double
          description: The fraction of the units with damage that have failed by the
            end of the interval.
        interval:
          type: number
          format: double
          description: "The best maintenance interval within the limit on the probability\
            \ of failure, in the request's time unit."
        longestAllowed:
          type:
          - number
          - "null"
          format: double
          description: "The time at which the probability of failure reaches maxFailureProbability,\
            \ in the request's time unit. Null if no limit was given, or if the limit\
            \ is never reached."
        outcome:
          type: string
          description: "What determined the interval: peak, or limit if maxFailureProbability\
            \ determined it."
          enum:
          - peak
          - limit
          - horizon
          - noPeak
          - infeasible
        peak:
          $ref: "#/components/schemas/Peak"
          description: "The highest probability that the unit is damaged but not failed,\
            \ and its time."
        probabilities:
          $ref: "#/components/schemas/Conditions"
          description: "The probabilities that the unit is intact, damaged or failed\
            \ at the end of the interval."
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - failureGivenDamage
      - interval
      - outcome
      - peak
      - probabilities
      - warnings
    DevelopmentRequest:
      type: object
      description: "The distributions of the time until damage appears, and of the\
        \ time from damage to failure."
      properties:
        damage:
          $ref: "#/components/schemas/Law"
          description: The distribution of the time from new until damage appears.
        development:
          $ref: "#/components/schemas/Law"
          description: The distribution of the time from the appearance of damage
            until failure.
        grid:
          anyOf:
          - $ref: "#/components/schemas/Grid"
          - type: "null"
          description: "A grid of evenly spaced times, as an alternative to the list\
            \ in times."
        maxFailureProbability:
          type:
          - number
          - "null"
          format: double
          description: The highest allowed probability of failure within the interval.
          exclusiveMaximum: 1
          exclusiveMinimum: 0
        times:
          type:
          - array
          - "null"
          description: "The times at which to compute the curve, in the request's\
            \ time unit."
          items:
            type: number
            format: double
            minimum: 0
          minItems: 1
      required:
      - damage
      - development
    Diagnostics:
      type: object
      description: Information about how the results were computed.
      properties:
        engine:
          type:
          - string
          - "null"
          description: "The solver that the method auto chose: dense or sparse. Null\
            \ for other methods, or if no result depends on time."
          enum:
          - dense
          - sparse
          - null
        relativeError:
          type:
          - number
          - "null"
          format: double
          description: "The relative error bound for probabilities above 1e-250. Null\
            \ for the method ode, whose error is absolute, or if no result depends\
            \ on time."
        rootGap:
          type:
          - number
          - "null"
          format: double
          description: The smallest relative distance between two characteristic roots.
            Given for a graph with three states.
        roots:
          type:
          - string
          - "null"
          description: "The kind of the characteristic roots: distinct, nearlyRepeated,\
            \ repeated or complex. Given for a graph with three states."
          enum:
          - distinct
          - nearlyRepeated
          - repeated
          - complex
          - null
        states:
          type: integer
          format: int32
          description: The number of states in the graph.
        transitions:
          type: integer
          format: int32
          description: The number of transitions in the graph.
      required:
      - states
      - transitions
    DoubleRootAnswer:
      type: object
      description: "The results at a double root of the characteristic equation, and\
        \ at rates that approach it."
      properties:
        approach:
          type: array
          description: "The results at rates on both sides of the limit, in order\
            \ of increasing rate, compared with the textbook formulas."
          items:
            $ref: "#/components/schemas/Approach"
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        curve:
          anyOf:
          - $ref: "#/components/schemas/Curve"
          - type: "null"
          description: "The probability of each state and group over time at the limit\
            \ value of the rate, if times were given."
        limit:
          $ref: "#/components/schemas/AtLimit"
          description: The results at the rate for which the two roots are equal.
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - approach
      - assumptions
      - limit
      - warnings
    DoubleRootRequest:
      type: object
      description: "A state graph, and a rate to move towards the value at which two\
        \ roots of the characteristic equation are equal."
      properties:
        grid:
          anyOf:
          - $ref: "#/components/schemas/Grid"
          - type: "null"
          description: "A grid of evenly spaced times, as an alternative to the list\
            \ in times."
        model:
          $ref: "#/components/schemas/Model"
          description: The state graph (continuous-time Markov chain) of the system.
        state:
          type: string
          description: "The name of the damaged state, or of a group of damaged states."
          maxLength: 10000
        time:
          type: number
          format: double
          description: "The time at which to compute the probability of the damaged\
            \ state, in the request's time unit."
          minimum: 0
        times:
          type:
          - array
          - "null"
          description: "The times at which to compute the curve for the limit value\
            \ of the rate, in the request's time unit."
          items:
            type: number
            format: double
            minimum: 0
          minItems: 1
        towards:
          type:
          - number
          - "null"
          format: double
          description: "The limit value that the varied rate approaches, per time\
            \ unit. For a graph with three states, it is found automatically if it\
            \ is not given."
          exclusiveMinimum: 0
        vary:
          type: string
          description: "The label of the one transition whose rate is varied. A transition\
            \ without a label is written as from->to, with the names of its two states."
          maxLength: 10000
      required:
      - model
      - state
      - time
      - vary
    DynamicEvent:
      type: object
      description: "A basic event of a dynamic fault tree, with either a failure rate\
        \ or a fixed probability."
      properties:
        dormancy:
          type:
          - number
          - "null"
          format: double
          description: "The factor by which the failure rate is multiplied while the\
            \ component waits as a spare. It is 0 for a cold spare, and the default\
            \ is 1 (a hot spare)."
          maximum: 1
          minimum: 0
        name:
          type: string
          description: The name of the event.
          maxLength: 10000
        probability:
          type:
          - number
          - "null"
          format: double
          description: The probability that the component has already failed at time
            0.
          maximum: 1
          minimum: 0
        rate:
          type:
          - number
          - "null"
          format: double
          description: "The failure rate while the component is in use, per time unit."
          minimum: 0
      required:
      - name
    DynamicGate:
      type: object
      description: "A gate of a dynamic fault tree. A sequence, mutex or dependency\
        \ gate acts on its inputs, and does not have to be an input of another gate."
      properties:
        inputs:
          type: array
          description: "The names of the events and other gates that are the inputs\
            \ of this gate. The first input of a spare gate is the primary unit, and\
            \ the first input of a dependency gate is the trigger."
          items:
            type: string
            maxLength: 10000
          minItems: 1
        k:
          type:
          - integer
          - "null"
          format: int32
          description: "For an atLeast gate, the number of inputs that must fail."
        name:
          type: string
          description: The name of the gate.
          maxLength: 10000
        probability:
          type:
          - number
          - "null"
          format: double
          description: "For a dependency gate, the probability that the failure of\
            \ the trigger makes all the other inputs fail. The default is 1."
          maximum: 1
          minimum: 0
        type:
          type: string
          description: "The type of gate: or, and, atLeast, priorityAnd (all inputs\
            \ fail, from left to right), priorityOr (the first input fails before\
            \ any other) or spare (fails when no usable input is left). A sequence\
            \ lets its inputs fail only from left to right, a mutex lets only one\
            \ fail, and in a dependency the first input makes the others fail."
          enum:
          - or
          - and
          - atLeast
          - priorityAnd
          - priorityOr
          - spare
          - sequence
          - mutex
          - dependency
      required:
      - inputs
      - name
      - type
    DynamicListing:
      type: object
      description: A tree in the form that a dynamic-fault-tree request accepts.
      properties:
        events:
          type: array
          description: The basic events of the fault tree.
          items:
            $ref: "#/components/schemas/DynamicEvent"
        gates:
          type: array
          description: The gates of the dynamic fault tree.
          items:
            $ref: "#/components/schemas/DynamicGate"
      required:
      - events
      - gates
    DynamicTreeAnswer:
      type: object
      description: "The probability of failure over time, and the mean time to failure,\
        \ of a dynamic fault tree."
      properties:
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        diagnostics:
          $ref: "#/components/schemas/Explored"
          description: The size of the state graphs that were needed to solve the
            tree.
        model:
          anyOf:
          - $ref: "#/components/schemas/Model"
          - type: "null"
          description: "The state graph of the whole tree, if it was requested. The\
            \ top event has occurred in the state named failed."
        mttf:
          type:
          - number
          - "null"
          format: double
          description: "The mean time until the top event occurs, in the request's\
            \ time unit. Null if it may never occur, or if the value could not be\
            \ computed (warning mttfNotFound)."
        times:
          type: array
          description: "The requested times, in the order of the request and in its\
            \ time unit."
          items:
            type: number
            format: double
        top:
          type: string
          description: The name of the top gate to which the results apply.
        unreliability:
          type: array
          description: The probability that the top event has occurred by each time.
          items:
            type: number
            format: double
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - diagnostics
      - times
      - top
      - unreliability
      - warnings
    DynamicTreeRequest:
      type: object
      description: "A dynamic fault tree, in which the order of failures matters.\
        \ Nothing in it is repaired."
      properties:
        events:
          type: array
          description: The basic events of the fault tree.
          items:
            $ref: "#/components/schemas/DynamicEvent"
          minItems: 1
        gates:
          type: array
          description: "The gates of the fault tree, in any order."
          items:
            $ref: "#/components/schemas/DynamicGate"
        grid:
          anyOf:
          - $ref: "#/components/schemas/Grid"
          - type: "null"
          description: "A grid of evenly spaced times, as an alternative to the list\
            \ in times."
        model:
          type:
          - boolean
          - "null"
          description: Whether to include the state graph of the whole tree in the
            result.
        times:
          type:
          - array
          - "null"
          description: "The times at which to compute the unreliability, in the time\
            \ unit of the rates."
          items:
            type: number
            format: double
            minimum: 0
          minItems: 1
        top:
          type: string
          description: The name of the gate that represents the failure of the system.
          maxLength: 10000
      required:
      - events
      - gates
      - top
    EconomicAnswer:
      type: object
      description: The economically optimal maintenance interval. The numerical results
        are null if there is no optimum.
      properties:
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        costRate:
          type:
          - number
          - "null"
          format: double
          description: "The expected cost per time unit at the optimal interval, in\
            \ the request's currency. Null if there is no interval."
        curve:
          anyOf:
          - $ref: "#/components/schemas/Curve"
          - type: "null"
          description: "The reliability, the cost rate and their ratio as functions\
            \ of the interval, if times were given."
        interval:
          type:
          - number
          - "null"
          format: double
          description: "The optimal maintenance interval, in the time unit of the\
            \ life distribution. Null if there is none."
        outcome:
          type: string
          description: "What determined the interval: optimum, or limit if a constraint\
            \ determined it. If there is no interval, the value is noOptimum, or infeasible\
            \ if the constraints cannot be met."
          enum:
          - optimum
          - limit
          - noOptimum
          - infeasible
        ratio:
          type:
          - number
          - "null"
          format: double
          description: "The reliability divided by the cost rate, at the optimal interval.\
            \ Null if there is no interval."
        reliability:
          type:
          - number
          - "null"
          format: double
          description: The probability of no failure within the optimal interval.
            Null if there is no interval.
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - outcome
      - warnings
    EconomicRequest:
      type: object
      description: "A life distribution, with the costs of scheduled maintenance and\
        \ of failure. Costs can be in money or in labour hours."
      properties:
        failureCost:
          type: number
          format: double
          description: "The cost of one failure, in the same unit as scheduledCost."
          minimum: 0
        goal:
          type:
          - string
          - "null"
          description: "What to optimise: ratio (the default) maximises reliability\
            \ divided by cost rate, minCost minimises the cost rate, and maxReliability\
            \ maximises the reliability."
          enum:
          - ratio
          - minCost
          - maxReliability
          - null
        grid:
          anyOf:
          - $ref: "#/components/schemas/Grid"
          - type: "null"
          description: "A grid of evenly spaced times, as an alternative to the list\
            \ in times."
        life:
          $ref: "#/components/schemas/Law"
          description: The distribution of the time to failure.
        maxCostRate:
          type:
          - number
          - "null"
          format: double
          description: "The highest allowed cost per time unit, in the request's currency."
          exclusiveMinimum: 0
        minReliability:
          type:
          - number
          - "null"
          format: double
          description: The lowest allowed probability of no failure within the interval.
          exclusiveMaximum: 1
          exclusiveMinimum: 0
        policy:
          type:
          - string
          - "null"
          description: "What happens after a failure: minimalRepair (the default)\
            \ repairs the unit without changing its age, and ageReplacement replaces\
            \ it by a new one."
          enum:
          - minimalRepair
          - ageReplacement
          - null
        scheduledCost:
          type: number
          format: double
          description: "The cost of one scheduled maintenance action, in the request's\
            \ currency or in labour hours."
          exclusiveMinimum: 0
        times:
          type:
          - array
          - "null"
          description: "The times at which to compute the curve, in the request's\
            \ time unit."
          items:
            type: number
            format: double
            minimum: 0
          minItems: 1
      required:
      - failureCost
      - life
      - scheduledCost
    Effect:
      type: object
      description: "The effect of a covariate on the life, with the other covariates\
        \ held equal."
      properties:
        coefficient:
          type: number
          format: double
          description: "The change in the natural logarithm of the Weibull scale,\
            \ for a step of 1 in a number, or for this value of a text in place of\
            \ its reference value."
        coefficientBounds:
          $ref: "#/components/schemas/Bounds"
          description: The profile-likelihood confidence bounds of the coefficient.
        lifeRatio:
          type:
          - number
          - "null"
          format: double
          description: The factor by which that change multiplies the life. Null if
            it is too large or too small to compute.
        lower:
          type:
          - number
          - "null"
          format: double
          description: The lower confidence bound of the life ratio. Null if it is
            too large or too small to compute.
        upper:
          type:
          - number
          - "null"
          format: double
          description: The upper confidence bound of the life ratio. Null if it is
            too large or too small to compute.
      required:
      - coefficient
      - coefficientBounds
    EntropyAnswer:
      type: object
      description: "The maintenance interval by the entropy doctrine, together with\
        \ the damage peak computed from state probabilities."
      properties:
        applicable:
          type: boolean
          description: Whether the entropy doctrine gives an interval for this input.
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        curve:
          anyOf:
          - $ref: "#/components/schemas/Curve"
          - type: "null"
          description: "The canonical distribution (h1, h2 and so on) and its entropy\
            \ over time, if times were given."
        diagnostics:
          anyOf:
          - $ref: "#/components/schemas/Diagnostics"
          - type: "null"
          description: Information about the characteristic roots of the model. Null
            if no model was given.
        entropy:
          type:
          - number
          - "null"
          format: double
          description: "The entropy of the options' hybrid functions, in nats."
        interval:
          type:
          - number
          - "null"
          format: double
          description: "The interval (ln F1 - ln F2) / (F1 - F2), where F1 and F2\
            \ are the effectiveness values of the two options, in the request's time\
            \ unit."
        multiplier:
          type:
          - number
          - "null"
          format: double
          description: "The reciprocal of the sum of the options' effectiveness values\
            \ F, in the request's time unit."
        options:
          type: array
          description: "The options of the entropy doctrine. If they are derived from\
            \ a model, they are in order of decreasing effectiveness."
          items:
            $ref: "#/components/schemas/Option"
        peak:
          anyOf:
          - $ref: "#/components/schemas/Peak"
          - type: "null"
          description: "The damage peak, computed independently from the state probabilities.\
            \ Null if no model was given, or if there is no peak."
        reason:
          type:
          - string
          - "null"
          description: "Why the doctrine gives no interval: noPeak, complexRoots,\
            \ or notTwoOptions if the number of options is not two. Null if it gives\
            \ an interval."
          enum:
          - noPeak
          - complexRoots
          - notTwoOptions
          - null
        threeOptionDistribution:
          type:
          - array
          - "null"
          description: "The canonical distribution at the interval, with the zero\
            \ root included as a third option."
          items:
            type: number
            format: double
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - applicable
      - assumptions
      - options
      - warnings
    EntropyRequest:
      type: object
      description: "Either a graph with three states and its damaged state, or the\
        \ effectiveness values of the options."
      properties:
        effectiveness:
          type:
          - array
          - "null"
          description: "The effectiveness of each option, per time unit, as an alternative\
            \ to a model. An interval needs exactly two options."
          items:
            type: number
            format: double
          maxItems: 1000
          minItems: 1
        grid:
          anyOf:
          - $ref: "#/components/schemas/Grid"
          - type: "null"
          description: "A grid of evenly spaced times, as an alternative to the list\
            \ in times."
        model:
          anyOf:
          - $ref: "#/components/schemas/Model"
          - type: "null"
          description: A state graph with exactly three states.
        state:
          type:
          - string
          - "null"
          description: The name of the damaged state. Its initial probability must
            be 0.
          maxLength: 10000
        times:
          type:
          - array
          - "null"
          description: "The times at which to compute the canonical distribution,\
            \ in the request's time unit. They can be negative."
          items:
            type: number
            format: double
          minItems: 1
    EscalationAnswer:
      type: object
      description: "Whether each task may be done less often. This is evidence for\
        \ the operator's approved procedure, and not an approval."
      properties:
        annualSaving:
          type:
          - number
          - "null"
          format: double
          description: The sum of annualSaving over the escalated tasks. Null if no
            task has a saving.
        assessment:
          anyOf:
          - $ref: "#/components/schemas/AssessmentAnswer"
          - type: "null"
          description: "The result of /safety/assessment with the escalated and sampled\
            \ tasks at their proposed intervals, and the other tasks at today's. Null\
            \ if the request has no safety field."
        assumptions:
          type: array
          description: The assumptions on which the verdicts depend.
          items:
            $ref: "#/components/schemas/Assumption"
        checks:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/CheckDecision"
          description: "For each check that the tasks name, the tasks that hold it\
            \ back."
        confidence:
          type: number
          format: double
          description: The confidence level of the one-sided bounds.
        maxShape:
          type: number
          format: double
          description: The highest power of the interval with which the cumulative
            hazard was assumed to grow.
        provenance:
          $ref: "#/components/schemas/Provenance"
          description: "The version of the service, the checksums of the inputs, and\
            \ the options that were used."
        reading:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/FileReading"
          description: "How each uploaded table was read, by its name. Empty for a\
            \ JSON request."
        tasks:
          type: array
          description: "The verdict on each task, in the order of the request."
          items:
            $ref: "#/components/schemas/TaskDecision"
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - checks
      - confidence
      - maxShape
      - provenance
      - reading
      - tasks
      - warnings
    EscalationRequest:
      type: object
      description: "Scheduled tasks with proposed intervals, and what their accomplishments\
        \ have found."
      properties:
        acceptable:
          type:
          - number
          - "null"
          format: double
          description: "The highest acceptable probability that one accomplishment\
            \ has a significant finding, such as 0.05. It is the operator's own figure,\
            \ so it has no default. It is required unless every task has its own."
          exclusiveMinimum: 0
        annualCycles:
          type:
          - number
          - "null"
          format: double
          description: The flight cycles of one aircraft in a year. It gives the saving
            of tasks in cycles.
          exclusiveMinimum: 0
        annualHours:
          type:
          - number
          - "null"
          format: double
          description: "The flight hours of one aircraft in a year. It gives the saving\
            \ of tasks in hours, and with safety it converts days to flight hours."
          exclusiveMinimum: 0
        confidence:
          type:
          - number
          - "null"
          format: double
          description: "The confidence level of the one-sided bounds, from 0.5 to\
            \ 0.999999. The default is 0.95."
          exclusiveMinimum: 0
          maximum: 0.999999
        curves:
          type:
          - boolean
          - "null"
          description: Whether each task gets the figures for a plot of its upper
            bound. The default is false.
        dateOrder:
          type:
          - string
          - "null"
          description: "The order of day, month and year in dates: dmy, mdy or ymd.\
            \ It is needed only if the dates do not show whether 03/04 is in March\
            \ or in April."
          enum:
          - dmy
          - mdy
          - ymd
          - null
        findings:
          type: array
          description: "Every accomplishment of these tasks, including those that\
            \ found nothing."
          items:
            $ref: "#/components/schemas/AccomplishmentSpec"
        ignoreOtherTasks:
          type:
          - boolean
          - "null"
          description: "Whether the findings of tasks that are not in tasks are left\
            \ out. By default, they are refused."
        maxShape:
          type:
          - number
          - "null"
          format: double
          description: "The highest power of the interval with which the cumulative\
            \ hazard of a significant finding is assumed to grow, like a Weibull shape.\
            \ The default is 4. Use 1 only for failures that do not depend on age."
          maximum: 100
          minimum: 1
        mergeRows:
          type:
          - boolean
          - "null"
          description: "Whether findings with the same task, aircraft, time and sinceLast\
            \ are one accomplishment. The default is true for a table, and false for\
            \ JSON. Such findings without sinceLast are always merged."
        safety:
          anyOf:
          - $ref: "#/components/schemas/SafetySpec"
          - type: "null"
          description: "The fault trees and failure conditions whose safety objectives\
            \ the extended intervals must meet. An event that a task finds needs no\
            \ rate, and then takes the task's eventRate."
        tasks:
          type: array
          description: The tasks whose intervals are to be extended.
          items:
            $ref: "#/components/schemas/ProposalSpec"
          minItems: 1
        unit:
          type:
          - string
          - "null"
          description: "The unit of the intervals of the tasks that have none of their\
            \ own. By default, it is the unit of the task's findings, or else hours."
          enum:
          - hours
          - cycles
          - days
          - null
      required:
      - findings
      - tasks
    EventSpec:
      type: object
      description: "A basic event or a component, with exactly one of probability,\
        \ rate, life and failures. It needs none of them if another event of its item\
        \ has one."
      properties:
        condition:
          type:
          - boolean
          - "null"
          description: "True if the event's probability is that of an operating condition,\
            \ such as night or icing, and false if it is that of a failure. Only a\
            \ safety assessment uses it."
        deferral:
          type:
          - number
          - "null"
          format: double
          description: "The flight hours for which the aircraft may be dispatched\
            \ with this failure, under its minimum equipment list (MEL). The failure\
            \ must be evident and have a constant rate. Only a safety assessment uses\
            \ it."
          minimum: 0
        errorFactor:
          type:
          - number
          - "null"
          format: double
          description: "The 95th percentile of the uncertain rate, divided by its\
            \ median. The rate is then lognormal, and the field rate is its mean."
          maximum: 1000
          minimum: 1
        exposure:
          type:
          - number
          - "null"
          format: double
          description: "The total operating time of all units in which the failures\
            \ were observed. In a safety assessment, it is in flight hours."
          exclusiveMinimum: 0
        failures:
          type:
          - integer
          - "null"
          format: int64
          description: "The number of failures that were observed in the exposure.\
            \ The rate is then uncertain, with a gamma distribution whose mean is\
            \ (failures + 0.5) / exposure."
          maximum: 1000000000
          minimum: 0
        inspectionInterval:
          type:
          - number
          - "null"
          format: double
          description: "The interval between the checks that find this failure, in\
            \ flight hours; giving it marks the event as a hidden failure. Only a\
            \ safety assessment uses it."
          exclusiveMinimum: 0
        item:
          type:
          - string
          - "null"
          description: "The name of the item whose failure this is, such as the pump\
            \ that is fitted both left and right. All events of an item have one failure\
            \ rate, which in a plan can come from the item's records. The default\
            \ is the name of the event."
          maxLength: 10000
        life:
          anyOf:
          - $ref: "#/components/schemas/Law"
          - type: "null"
          description: "The distribution of the time to failure. In a safety assessment,\
            \ it is in flight hours."
        name:
          type: string
          description: The name of the event or component.
          maxLength: 10000
        probability:
          type:
          - number
          - "null"
          format: double
          description: "The fixed probability of the event or of the component's failure,\
            \ which does not depend on time."
          maximum: 1
          minimum: 0
        rate:
          type:
          - number
          - "null"
          format: double
          description: "The constant failure rate, per time unit. In a safety assessment,\
            \ it is per flight hour."
          minimum: 0
        replacementAge:
          type:
          - number
          - "null"
          format: double
          description: "The age by which the part is replaced, in flight hours. It\
            \ needs life, and only a safety assessment uses it."
          exclusiveMinimum: 0
      required:
      - name
    EvidenceCurve:
      type: object
      description: "The upper bound against the interval, the intervals that were\
        \ flown, and the significant findings."
      properties:
        findings:
          type: array
          description: "The significant findings, with the latest first. At most 50\
            \ are listed."
          items:
            $ref: "#/components/schemas/SignificantFinding"
        flown:
          type: array
          description: "The accomplishments that the bounds use, in at most 40 groups\
            \ of similar intervals."
          items:
            $ref: "#/components/schemas/FlownIntervals"
        intervals:
          type: array
          description: "Rising intervals, which include today's and the proposed one."
          items:
            type: number
            format: double
        upper:
          type: array
          description: The upper bound at each of these intervals.
          items:
            type: number
            format: double
      required:
      - findings
      - flown
      - intervals
      - upper
    Explored:
      type: object
      description: The size of the parts of a dynamic fault tree that needed a state
        graph.
      properties:
        modules:
          type: integer
          format: int32
          description: The number of independent modules that needed a state graph.
        states:
          type: integer
          format: int32
          description: The total number of states in the state graphs of all modules.
        transitions:
          type: integer
          format: int32
          description: The total number of transitions in the state graphs of all
            modules.
      required:
      - modules
      - states
      - transitions
    FactorFinding:
      type: object
      description: "The removal rates of the groups of one factor, without the rogue\
        \ units."
      properties:
        confoundedWith:
          type: array
          description: "What the records cannot separate from this factor: other factors,\
            \ age or time."
          items:
            type: string
        groups:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/GroupRate"
          description: "The figures of each group, by its name."
        pValue:
          type:
          - number
          - "null"
          format: double
          description: "The p-value of the test that the known groups have the same\
            \ rate, adjusted for the other factors and for what testsAdjustedFor lists.\
            \ It is not corrected for the number of factors. Null if the factor follows\
            \ wholly from what confoundedWith lists."
        reference:
          type:
          - string
          - "null"
          description: "The group with which the others are compared: the known group\
            \ with the most unit hours. Null for the aircraft, each of which is compared\
            \ with its own fitted removals."
      required:
      - confoundedWith
      - groups
    Fault:
      type: object
      description: "One error in the input, with its location."
      properties:
        column:
          type:
          - string
          - "null"
          description: "The header of the column that has the error, or the column's\
            \ number if it has no header."
        columns:
          type:
          - array
          - "null"
          description: The table's column headers as they were read. Given if a query
            parameter would resolve the error.
          items:
            type: string
        detail:
          type: string
          description: A description of the cause of the error.
        file:
          type:
          - string
          - "null"
          description: "The name of the file that has the error, if several files\
            \ were sent."
        parameter:
          type:
          - string
          - "null"
          description: "The query parameter that has the error, or the query parameter\
            \ that would resolve it."
        part:
          type:
          - string
          - "null"
          description: "The name of the table that has the error, such as removals.\
            \ Given if the request can have several tables."
        pointer:
          type:
          - string
          - "null"
          description: The JSON pointer to the field that has the error. Absent if
            the error is in a file or a query parameter.
        row:
          type:
          - integer
          - "null"
          format: int32
          description: "The number of the line or row of the file that has the error,\
            \ counted from 1."
        sheet:
          type:
          - string
          - "null"
          description: The name of the sheet that has the error. Given if the workbook
            has several sheets.
        suggestion:
          type:
          - array
          - "null"
          description: A list for the query parameter that would resolve the error.
            Check it before you use it.
          items:
            type: string
      required:
      - detail
    FaultSearchAnswer:
      type: object
      description: The fault search with the lowest expected cost.
      properties:
        expectedCost:
          type: number
          format: double
          description: "The expected cost of finding the faulty element, in the same\
            \ unit as the test costs."
        order:
          type:
          - array
          - "null"
          description: "For the layout independent, the order in which to test the\
            \ elements."
          items:
            type: string
        plan:
          anyOf:
          - $ref: "#/components/schemas/Decision"
          - type: "null"
          description: "For the layout chain, the decision tree of the tests."
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - expectedCost
      - warnings
    FaultSearchRequest:
      type: object
      description: "A set of elements, of which exactly one is faulty."
      properties:
        confirmLast:
          type:
          - boolean
          - "null"
          description: "Whether the last remaining element is also tested. The default\
            \ is true, and it has no effect in a chain."
        elements:
          type: array
          description: "The elements that could be faulty. For a chain, list them\
            \ in their order along the chain."
          items:
            $ref: "#/components/schemas/SearchElement"
          minItems: 1
        layout:
          type: string
          description: "How the tests work: independent if each test examines one\
            \ element, or chain if a test after an element shows whether the fault\
            \ is in that element or before it."
          enum:
          - independent
          - chain
      required:
      - elements
      - layout
    FaultTreeAnswer:
      type: object
      description: The results of a fault tree analysis for one top event.
      properties:
        approximations:
          anyOf:
          - $ref: "#/components/schemas/Shortcuts"
          - type: "null"
          description: The rare-event and linear approximations of the top event probability.
            Null unless the minimal cut sets were computed.
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        bounds:
          anyOf:
          - $ref: "#/components/schemas/ProbabilityBounds"
          - type: "null"
          description: "Guaranteed lower and upper bounds of the top event probability,\
            \ if they were requested. They are equal if the probability is exact."
        cutSets:
          anyOf:
          - $ref: "#/components/schemas/CutSetSummary"
          - type: "null"
          description: "The minimal cut sets of the top event, if they were requested."
        importance:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/Importance"
          description: "The importance measures of each event below the top gate,\
            \ if they were requested."
        probability:
          type: number
          format: double
          description: "The exact probability of the top event. If bounds were requested\
            \ and they differ, this is the upper bound instead."
        top:
          type: string
          description: The name of the top event.
        uncertainty:
          anyOf:
          - $ref: "#/components/schemas/SampledUncertainty"
          - type: "null"
          description: "The distribution of the top event probability that results\
            \ from the uncertain inputs, if it was requested."
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - probability
      - top
      - warnings
    FaultTreeRequest:
      type: object
      description: A fault tree of independent basic events. An event can appear more
        than once in the tree.
      properties:
        analyses:
          type:
          - array
          - "null"
          description: "The analyses to do in addition to the probability: cutSets\
            \ and importance. The default is both, and an empty list selects neither."
          items:
            type: string
            enum:
            - cutSets
            - importance
        bounds:
          type:
          - boolean
          - "null"
          description: "Whether to compute guaranteed bounds of the probability, instead\
            \ of returning an error, if the tree is too large to solve exactly."
        commonCauseGroups:
          type:
          - array
          - "null"
          description: The groups of events that can fail together from a common cause.
          items:
            $ref: "#/components/schemas/CommonCauseSpec"
        events:
          type: array
          description: The basic events of the fault tree.
          items:
            $ref: "#/components/schemas/EventSpec"
          minItems: 1
        gates:
          type: array
          description: "The gates of the fault tree, in any order."
          items:
            $ref: "#/components/schemas/GateSpec"
        listCutSets:
          type:
          - integer
          - "null"
          format: int32
          description: The number of the most likely minimal cut sets to list. The
            default is 20.
          maximum: 10000
          minimum: 0
        time:
          type:
          - number
          - "null"
          format: double
          description: "The mission time for which the events are exposed, in the\
            \ time unit of their rates. The default is 1."
          minimum: 0
        top:
          type: string
          description: The name of the gate whose probability is to be computed (the
            top event).
          maxLength: 10000
        uncertainty:
          anyOf:
          - $ref: "#/components/schemas/SamplingSpec"
          - type: "null"
          description: The options for sampling the uncertain rates.
      required:
      - events
      - gates
      - top
    FileReading:
      type: object
      description: How an uploaded file was read.
      properties:
        columnRoles:
          type:
          - array
          - "null"
          description: How each column of the table was read. Null for a PRISM file.
          items:
            $ref: "#/components/schemas/ColumnReading"
        columns:
          type: object
          additionalProperties:
            type: string
            maxLength: 10000
          description: "The header of the column from which each field was read, by\
            \ field name."
        decimalMark:
          type:
          - string
          - "null"
          description: "The decimal mark, comma or point, if any number in the file\
            \ showed which is used."
          maxLength: 10000
        delimiter:
          type:
          - string
          - "null"
          description: "The character that separates the cells, if the file is a CSV\
            \ file."
          maxLength: 10000
        encoding:
          type:
          - string
          - "null"
          description: "The character encoding of the file, if it is a text file."
          maxLength: 10000
        format:
          type: string
          description: "The format of the file: csv, text (fixed-width), html, xlsx,\
            \ xls, ods, xml (Excel 2003) or prism."
          maxLength: 10000
        headerRow:
          type:
          - integer
          - "null"
          format: int32
          description: "The number of the header row, counted from 1."
        ignoredColumns:
          type: array
          description: The headers of the columns that were not used.
          items:
            type: string
            maxLength: 10000
        otherRows:
          type:
          - array
          - "null"
          description: The rows that are not empty and were not read as data. Null
            for a PRISM file.
          items:
            $ref: "#/components/schemas/OtherRow"
        rowsUsed:
          type: integer
          format: int32
          description: The number of data rows that were read.
        settings:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
            maxLength: 10000
          description: "The query parameters that repeat this reading without a guess,\
            \ by name. Send them with the next export of the same layout, which is\
            \ then refused if its headers have changed. Null for a PRISM file."
        sheet:
          type:
          - string
          - "null"
          description: "The name of the sheet that was read, if the file is a workbook.\
            \ If several sheets were stacked, it is the first of them."
          maxLength: 10000
        steps:
          type:
          - array
          - "null"
          description: The steps that reshaped the table. Null for a PRISM file.
          items:
            $ref: "#/components/schemas/StepReading"
      required:
      - columns
      - format
      - ignoredColumns
      - rowsUsed
    FittedLaw:
      type: object
      description: A life distribution fitted by maximum likelihood.
      properties:
        aic:
          type: number
          format: double
          description: The Akaike information criterion (AIC) of the fit. A lower
            value means a better fit.
        b10:
          type:
          - number
          - "null"
          format: double
          description: "The B10 life: the age by which 10% of the units fail, in the\
            \ time unit of the records. Null if fewer than 10% ever fail, or if the\
            \ age is too large to compute."
        b10Bounds:
          anyOf:
          - $ref: "#/components/schemas/Bounds"
          - type: "null"
          description: The profile-likelihood confidence bounds of the B10 life. Given
            only for the Weibull distribution and for the best distribution.
        bounds:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Bounds"
          description: "The profile-likelihood confidence bounds of each parameter\
            \ of the distribution, by parameter name."
        distribution:
          $ref: "#/components/schemas/Law"
          description: "The fitted life distribution, in the form that every route\
            \ that takes a life distribution accepts."
        estimates:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "The estimate of each parameter of the distribution, under\
            \ the same name as in bounds."
        goodnessOfFit:
          type:
          - number
          - "null"
          format: double
          description: The p-value of a goodness-of-fit test that allows for censoring
            and for the estimated parameters; a small value means a poor fit. Null
            if the records do not allow a test.
        logLikelihood:
          type: number
          format: double
          description: The natural logarithm of the likelihood of the fit.
        meanResidualLife:
          type:
          - number
          - "null"
          format: double
          description: "The mean further life of a unit that has reached the age given\
            \ in survived, in the time unit of the records. Null without survived,\
            \ and if mtbf is null."
        mtbf:
          type:
          - number
          - "null"
          format: double
          description: "The mean life (MTBF), in the time unit of the records. Null\
            \ if some units never fail, or if the mean is thousands of times greater\
            \ than the ages in the records."
        reliability:
          type: array
          description: "The reliability at each requested age, with profile-likelihood\
            \ confidence bounds."
          items:
            $ref: "#/components/schemas/Reliability"
      required:
      - aic
      - bounds
      - distribution
      - estimates
      - logLikelihood
      - reliability
    FittedMode:
      type: object
      description: "The life distribution of one failure mode, as if no other failure\
        \ mode could occur."
      properties:
        ageRelated:
          type: boolean
          description: "Whether this failure mode shows wear-out, which means that\
            \ the lower confidence bound of its Weibull shape is above 1."
        bounds:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Bounds"
          description: "The profile-likelihood confidence bounds of each parameter\
            \ of the distribution, by parameter name."
        distribution:
          $ref: "#/components/schemas/Law"
          description: "The fitted distribution of this failure mode: Weibull, or\
            \ exponential if the failures are not sufficient to estimate a shape."
        failures:
          type: integer
          format: int64
          description: The number of failures by this failure mode.
        goodnessOfFit:
          type:
          - number
          - "null"
          format: double
          description: The p-value of a goodness-of-fit test; a small value means
            a poor fit. Null if the records do not allow a test.
        reliability:
          type: array
          description: "The reliability at each requested age, considering only this\
            \ failure mode."
          items:
            $ref: "#/components/schemas/Reliability"
      required:
      - ageRelated
      - bounds
      - distribution
      - failures
      - reliability
    FittedPart:
      type: object
      description: A type of part that the aircraft carry.
      properties:
        ata:
          type:
          - string
          - "null"
          description: "The ATA chapter of the part, or a code that starts with the\
            \ chapter, such as 28-21-01."
          maxLength: 10000
        demandPerYear:
          type:
          - number
          - "null"
          format: double
          description: "The number of removals a year that send a unit of this part\
            \ number to the shop, in the whole fleet. If it is given, the spares follow\
            \ from it, and not from the records."
          maximum: 1000000
          minimum: 0
        family:
          type:
          - string
          - "null"
          description: "The common name of the part numbers that fill the same positions,\
            \ such as a part and the part that supersedes it. Each of them has the\
            \ quantity of the whole family."
          maxLength: 10000
        name:
          type: string
          description: "The name of the part, as it is written in the removals."
          maxLength: 10000
        onHand:
          type:
          - integer
          - "null"
          format: int64
          description: "The number of spare units of this part number that are owned,\
            \ including those that are away for repair. Only /fleet/provisioning uses\
            \ it."
          maximum: 1000000
          minimum: 0
        price:
          type:
          - number
          - "null"
          format: double
          description: The price of one spare unit. Only /fleet/provisioning uses
            it.
          exclusiveMinimum: 0
          maximum: 1000000000000000
        quantity:
          type:
          - integer
          - "null"
          format: int32
          description: The number of units of this part on each aircraft. The default
            is 1.
          maximum: 100000
          minimum: 1
        repairCost:
          type:
          - number
          - "null"
          format: double
          description: The mean cost of one shop visit. Only /fleet/provisioning uses
            it.
          maximum: 1000000000000000
          minimum: 0
        turnaroundDays:
          type:
          - number
          - "null"
          format: double
          description: The number of days from a removal until the unit is back in
            stock. It is needed only to compute spares.
          maximum: 3650
          minimum: 0
        type:
          type:
          - string
          - "null"
          description: "The aircraft type that carries the part, as it is written\
            \ in the list of aircraft. Give one row for each such type. By default,\
            \ every type carries the part."
          maxLength: 10000
      required:
      - name
    FittedRate:
      type: object
      description: "The estimated rate of one transition. The confidence bounds are\
        \ chi-square bounds for continuous records, and profile-likelihood bounds\
        \ for inspections."
      properties:
        from:
          type: string
          description: "The name of the source state, which the transition leaves."
        lower:
          type:
          - number
          - "null"
          format: double
          description: "The lower confidence bound of the transition rate, per time\
            \ unit of the records."
        rate:
          type: number
          format: double
          description: "The estimated transition rate, per time unit of the records."
        to:
          type: string
          description: "The name of the target state, which the transition enters."
        upper:
          type:
          - number
          - "null"
          format: double
          description: "The upper confidence bound of the transition rate, per time\
            \ unit of the records. Null if the records give no upper bound."
      required:
      - from
      - rate
      - to
    FlownIntervals:
      type: object
      description: Accomplishments with similar intervals.
      properties:
        accomplishments:
          type: integer
          format: int64
          description: Their number.
        interval:
          type: number
          format: double
          description: Their mean interval.
        significant:
          type: integer
          format: int64
          description: The number of them with a significant finding.
      required:
      - accomplishments
      - interval
      - significant
    ForecastAnswer:
      type: object
      description: The forecast of future failures. Each list has one value for each
        horizon.
      properties:
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        confidence:
          type: number
          format: double
          description: The confidence level of the prediction interval. The number
            of failures lies from lower to upper with at least this probability.
        expected:
          type: array
          description: "The expected total number of failures by each horizon. If\
            \ the request gives noFaultFound, this and the prediction interval also\
            \ count the no-fault-found removals."
          items:
            type: number
            format: double
        fittedLife:
          anyOf:
          - $ref: "#/components/schemas/Law"
          - type: "null"
          description: The maximum-likelihood distribution of the records. The forecast
            is an average over the distributions around it. Null without records.
        horizons:
          type: array
          description: "The forecast horizons as given in the request, in the request's\
            \ time unit."
          items:
            type: number
            format: double
        lower:
          type: array
          description: "The lower end of the prediction interval at each horizon:\
            \ the (1 - confidence) / 2 quantile of the number of failures."
          items:
            type: integer
            format: int64
        noFaultFound:
          type:
          - array
          - "null"
          description: The part of expected that is no-fault-found removals. Null
            unless the request gives noFaultFound.
          items:
            type: number
            format: double
        provenance:
          $ref: "#/components/schemas/Provenance"
          description: "The version of the service, the checksums of the inputs, and\
            \ the options that were used."
        reading:
          anyOf:
          - $ref: "#/components/schemas/FileReading"
          - type: "null"
          description: How the uploaded table of units was read. Null for a JSON request.
        recordsReading:
          anyOf:
          - $ref: "#/components/schemas/FileReading"
          - type: "null"
          description: How the uploaded table of records was read. Null without such
            a table.
        unitCount:
          type: integer
          format: int64
          description: The number of units that the forecast covers.
        upper:
          type: array
          description: "The upper end of the prediction interval at each horizon:\
            \ the (1 + confidence) / 2 quantile of the number of failures."
          items:
            type: integer
            format: int64
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - confidence
      - expected
      - horizons
      - lower
      - provenance
      - unitCount
      - upper
      - warnings
    ForecastRequest:
      type: object
      description: "The units in service, their life and the forecast horizons. All\
        \ ages and horizons use the same time unit."
      properties:
        confidence:
          type:
          - number
          - "null"
          format: double
          description: The confidence level of the two-sided prediction interval.
            The default is 0.9.
          exclusiveMinimum: 0
          maximum: 0.999999
        distribution:
          type:
          - string
          - "null"
          description: The type of distribution that is fitted to the records. The
            default is weibull.
          enum:
          - exponential
          - weibull
          - lognormal
          - normal
          - gamma
          - null
        horizons:
          type: array
          description: "The forecast horizons, each as the additional operating time\
            \ of every unit, in the request's time unit."
          items:
            type: number
            format: double
            minimum: 0
          minItems: 1
        life:
          anyOf:
          - $ref: "#/components/schemas/Law"
          - type: "null"
          description: "The life distribution of a new unit, if it is known exactly.\
            \ Give either this or records."
        noFaultFound:
          type:
          - integer
          - "null"
          format: int64
          description: "The number of no-fault-found removals among the suspensions\
            \ in the records, as /fleet/lives returns it. The forecast then counts\
            \ such removals too."
          minimum: 0
        part:
          type:
          - string
          - "null"
          description: The name of the part whose records are used. It is required
            if the records cover several parts.
          maxLength: 10000
        records:
          type:
          - array
          - "null"
          description: "The failures and suspensions to which the life distribution\
            \ is fitted, as for /estimation/life. The prediction interval then includes\
            \ the error of the fit."
          items:
            $ref: "#/components/schemas/Removal"
          minItems: 1
        replaced:
          type:
          - boolean
          - "null"
          description: "Whether a failed unit is replaced by a new one, which can\
            \ also fail. The default is true."
        units:
          type: array
          description: "The units in service with their current ages, in the form\
            \ that /fleet/lives returns."
          items:
            $ref: "#/components/schemas/UnitGroup"
          minItems: 1
      required:
      - horizons
      - units
    FormulaTerm:
      type: object
      description: "One term of a formula, of the form coefficient * t^power * exp(re\
        \ * t) * wave(im * t)."
      properties:
        coefficient:
          type: number
          format: double
          description: The constant factor of the term.
        im:
          type: number
          format: double
          description: "The imaginary part of the characteristic root, per time unit."
        power:
          type: integer
          format: int32
          description: The power of the time t in the term.
        re:
          type: number
          format: double
          description: "The real part of the characteristic root, per time unit."
        wave:
          type: string
          description: "The oscillating factor of the term: cos or sin for a pair\
            \ of complex roots, and otherwise none."
          enum:
          - none
          - cos
          - sin
      required:
      - coefficient
      - im
      - power
      - re
      - wave
    FoundLife:
      type: object
      description: "A life record for one unit, or for several units with the same\
        \ history."
      properties:
        count:
          type: integer
          format: int64
          description: The number of units that this record represents.
        entry:
          type: number
          format: double
          description: "The age of the unit when the records start to cover it, in\
            \ the unit given by clock."
        part:
          type: string
          description: "The name of the part, which is the type of the unit."
        status:
          type: string
          description: "The status of the unit: failure, or suspension if the unit\
            \ had not failed."
          enum:
          - failure
          - suspension
        time:
          type: number
          format: double
          description: "The age of the unit at its removal or at the end of the aircraft's\
            \ utilisation, in the unit given by clock."
      required:
      - count
      - entry
      - part
      - status
      - time
    GateSpec:
      type: object
      description: A gate of a fault tree.
      properties:
        inputs:
          type: array
          description: The names of the events and other gates that are the inputs
            of this gate.
          items:
            type: string
            maxLength: 10000
          minItems: 1
        k:
          type:
          - integer
          - "null"
          format: int32
          description: "For an atLeast gate, the number of inputs that must be true."
        name:
          type: string
          description: The name of the gate.
          maxLength: 10000
        type:
          type: string
          description: "The logical function of the gate. An atLeast gate is true\
            \ if at least k of its inputs are true, and an xor gate is true if an\
            \ odd number of its inputs are true."
          enum:
          - or
          - and
          - atLeast
          - not
          - xor
      required:
      - inputs
      - name
      - type
    GraphRecordsAnswer:
      type: object
      description: The state graph estimated from the records.
      properties:
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        logLikelihood:
          type: number
          format: double
          description: The natural logarithm of the likelihood of the records under
            the fitted model.
        model:
          $ref: "#/components/schemas/Model"
          description: "The fitted state graph, in the form that every route that\
            \ takes a model accepts."
        rates:
          type: array
          description: "The estimated rate of each transition, with its confidence\
            \ bounds."
          items:
            $ref: "#/components/schemas/FittedRate"
        reading:
          anyOf:
          - $ref: "#/components/schemas/FileReading"
          - type: "null"
          description: How the uploaded file was read. Null for a JSON request.
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - logLikelihood
      - model
      - rates
      - warnings
    GraphRecordsRequest:
      type: object
      description: Records of the states in which units were observed.
      properties:
        confidence:
          type:
          - number
          - "null"
          format: double
          description: The confidence level of the two-sided confidence bounds. The
            default is 0.9.
          exclusiveMaximum: 1
          exclusiveMinimum: 0
        exactStates:
          type:
          - array
          - "null"
          description: "For inspection records, the states whose time of entry is\
            \ known exactly, such as a failed state."
          items:
            type: string
            maxLength: 10000
        observed:
          type: string
          description: "How the states were observed: continuous if every change of\
            \ state is logged, or inspections if states are seen only at the recorded\
            \ times."
          enum:
          - continuous
          - inspections
        records:
          type: array
          description: "The observations of the units' states, in any order. The last\
            \ record of a unit ends its observation."
          items:
            $ref: "#/components/schemas/StateRecord"
          minItems: 2
        transitions:
          type:
          - array
          - "null"
          description: "The transitions that are possible. By default, these are the\
            \ changes observed between consecutive records of a unit."
          items:
            $ref: "#/components/schemas/Change"
          minItems: 1
      required:
      - observed
      - records
    Grid:
      type: object
      description: "A grid of evenly spaced times, including both ends."
      properties:
        from:
          type:
          - number
          - "null"
          format: double
          description: "The first time of the grid, in the request's time unit. The\
            \ default is 0."
        points:
          type: integer
          format: int32
          description: "The number of times in the grid, including both ends."
          minimum: 2
        to:
          type: number
          format: double
          description: "The last time of the grid, in the request's time unit."
      required:
      - points
      - to
    GroupRate:
      type: object
      description: The removal rate of one group.
      properties:
        lower:
          type:
          - number
          - "null"
          format: double
          description: "The lower confidence bound of the rate ratio, from the profile\
            \ likelihood. For an aircraft, it is the exact bound of a Poisson count.\
            \ Null for the reference group."
        rateRatio:
          type:
          - number
          - "null"
          format: double
          description: "The same ratio, adjusted for the other factors and for what\
            \ adjustedFor lists. For an aircraft, it is its removals divided by its\
            \ fitted removals. Null if the records do not determine it."
        rawRatio:
          type:
          - number
          - "null"
          format: double
          description: "The group's removals per unit hour, divided by those of the\
            \ reference group, with no adjustment. For an aircraft, they are divided\
            \ by those of the fleet. Null if the divisor is 0."
        unitHours:
          type: number
          format: double
          description: The flight hours of all units in the group.
        unscheduled:
          type: integer
          format: int64
          description: The number of unscheduled removals.
        upper:
          type:
          - number
          - "null"
          format: double
          description: "The upper confidence bound of the rate ratio. Null for the\
            \ reference group, and if the records give no upper bound."
      required:
      - unitHours
      - unscheduled
    GroupingAnswer:
      type: object
      description: "The assignment of tasks to checks. Costs are per year, and intervals\
        \ are in hours."
      properties:
        annualCost:
          type: number
          format: double
          description: "The total annual cost of the tasks and the downtime, in the\
            \ request's currency."
        assessment:
          anyOf:
          - $ref: "#/components/schemas/AssessmentAnswer"
          - type: "null"
          description: "The result of /safety/assessment at the chosen intervals,\
            \ in which a failure condition does not meet its safety objective if the\
            \ programme contradicts its computed probability. Null if the request\
            \ has no safety field."
        assumptions:
          type: array
          description: Assumptions that the safety assessment makes about the programme.
            Empty if the request has no safety field.
          items:
            $ref: "#/components/schemas/Assumption"
        checks:
          type: array
          description: "Each check of the programme, with its tasks."
          items:
            $ref: "#/components/schemas/PackedCheck"
        costs:
          $ref: "#/components/schemas/CostParts"
          description: "The annual cost, divided into safety tasks, economic tasks\
            \ and downtime."
        lowerBound:
          type:
          - number
          - "null"
          format: double
          description: "A lower bound on the annual cost of any programme that meets\
            \ the limits and the safety objectives, in the request's currency. Given\
            \ if the request has safety, or if the programme is proven optimal."
        provenOptimal:
          type: boolean
          description: Whether it is proven that no other choice among the available
            checks costs less.
        provenance:
          $ref: "#/components/schemas/Provenance"
          description: "The version of the service, the checksums of the inputs, and\
            \ the options that were used."
        reading:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/FileReading"
          description: "How each uploaded file was read, by the name of its upload\
            \ part. Empty for a JSON request."
        tasks:
          type: array
          description: "The result for each task, in the order of the request."
          items:
            $ref: "#/components/schemas/PackedTask"
        utilisationRange:
          $ref: "#/components/schemas/UtilisationRange"
          description: The range of utilisation in which the checks meet every limit
            in cycles and days.
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - annualCost
      - assumptions
      - checks
      - costs
      - provenOptimal
      - provenance
      - reading
      - tasks
      - utilisationRange
      - warnings
    GroupingRequest:
      type: object
      description: Maintenance tasks to be grouped into checks.
      properties:
        annualCycles:
          type:
          - number
          - "null"
          format: double
          description: The number of flights (cycles) per year. Required if any limit
            is in cycles.
          exclusiveMinimum: 0
        annualHours:
          type: number
          format: double
          description: The number of operating hours per year.
          exclusiveMinimum: 0
        checks:
          type:
          - array
          - "null"
          description: The available checks. Give either checks or design.
          items:
            $ref: "#/components/schemas/CheckSpec"
          maxItems: 1000
          minItems: 1
        counting:
          type:
          - string
          - "null"
          description: "How check visits are counted: perYear (the default) counts\
            \ every visit in a year, and withinYear leaves out the visit at the end\
            \ of the year."
          enum:
          - perYear
          - withinYear
          - null
        design:
          anyOf:
          - $ref: "#/components/schemas/DesignSpec"
          - type: "null"
          description: The rules within which the service chooses the check intervals.
            Give either checks or design.
        safety:
          anyOf:
          - $ref: "#/components/schemas/SafetySpec"
          - type: "null"
          description: The fault trees and failure conditions whose safety objectives
            the programme must meet.
        searchSeconds:
          type:
          - number
          - "null"
          format: double
          description: "The time limit for finding the cheapest programme and proving\
            \ it optimal, in seconds; used only with safety. The default is 20, and\
            \ at most two thirds of the service's time limit is used."
          exclusiveMinimum: 0
        tasks:
          type: array
          description: The maintenance tasks to be grouped into checks.
          items:
            $ref: "#/components/schemas/TaskSpec"
          minItems: 1
      required:
      - annualHours
      - tasks
    Hold:
      type: object
      description: "The reason why a failure-finding task cannot move to a check with\
        \ a longer interval, while all other tasks stay where they are."
      properties:
        breaks:
          type: array
          description: Each failure condition that would no longer meet its safety
            objective after the move.
          items:
            $ref: "#/components/schemas/Breach"
        heldBy:
          type: string
          description: "The first reason that prevents the move: limit (the task's\
            \ limit or cost table, or an event's replacement age), situation (a safety\
            \ objective), cost (no saving), checks (no longer check is available)\
            \ or deadline (the search ended before trying the move)."
          enum:
          - limit
          - situation
          - cost
          - checks
          - deadline
        nextCheck:
          type:
          - string
          - "null"
          description: The name of the check with the next longer interval. Null if
            the design does not contain that check.
        nextInterval:
          type:
          - number
          - "null"
          format: double
          description: "The interval of the next longer check, in hours. Beyond the\
            \ longest check of a design, it is the shortest interval that could be\
            \ added."
        saving:
          type:
          - number
          - "null"
          format: double
          description: "The annual saving if the task moved to the next longer check,\
            \ including any downtime, in the request's currency. Null if the move\
            \ would exceed the task's limit."
        situation:
          type:
          - string
          - "null"
          description: The top gate of the failure condition that would exceed its
            safety objective by the most after the move. Null if none would exceed
            its objective.
      required:
      - breaks
      - heldBy
    Importance:
      type: object
      description: The importance measures of an event. A ratio is null if it is infinite
        or 0/0.
      properties:
        achievementWorth:
          type:
          - number
          - "null"
          format: double
          description: "The risk achievement worth: the probability of the top event\
            \ if this event occurs, divided by the top event probability. Null if\
            \ the ratio is infinite or 0/0."
        birnbaum:
          type: number
          format: double
          description: "The Birnbaum importance: the probability of the top event\
            \ if this event occurs, minus its probability if this event does not occur."
        criticality:
          type:
          - number
          - "null"
          format: double
          description: "The criticality importance: the Birnbaum importance multiplied\
            \ by the event's probability and divided by the top event probability."
        fussellVesely:
          type:
          - number
          - "null"
          format: double
          description: "The Fussell-Vesely importance: the probability that the top\
            \ event occurs together with a minimal cut set that contains this event,\
            \ divided by the top event probability."
        probability:
          type: number
          format: double
          description: The probability of the event itself.
        reductionWorth:
          type:
          - number
          - "null"
          format: double
          description: "The risk reduction worth: the top event probability, divided\
            \ by the probability of the top event if this event does not occur. Null\
            \ if the ratio is infinite or 0/0."
      required:
      - birnbaum
      - probability
    InputShare:
      type: object
      description: "An uncertain input, with the part of the spread that it causes."
      properties:
        name:
          type: string
          description: "The name of the item, the event or the Open-PSA parameter."
        share:
          type: number
          format: double
          description: The fraction of the variance of the probability's logarithm
            that is expected to disappear if this input becomes known exactly.
      required:
      - name
      - share
    InspectionAnswer:
      type: object
      description: The inspection interval with the lowest cost. The numerical results
        are null if inspections never save money.
      properties:
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        costRate:
          type:
          - number
          - "null"
          format: double
          description: "The expected cost per time unit at the optimal interval, in\
            \ the request's currency. Null if there is no interval."
        curve:
          anyOf:
          - $ref: "#/components/schemas/Curve"
          - type: "null"
          description: "The cost rate and the fraction of defects that become failures,\
            \ as functions of the interval, if times were given."
        failureShare:
          type:
          - number
          - "null"
          format: double
          description: "The fraction of defects that become failures before an inspection\
            \ finds them, at the optimal interval. Null if there is no interval."
        interval:
          type:
          - number
          - "null"
          format: double
          description: "The optimal inspection interval, in the request's time unit.\
            \ Null if there is none."
        outcome:
          type: string
          description: "Whether an optimal interval exists: optimum, or noOptimum\
            \ if inspections never save money."
          enum:
          - optimum
          - limit
          - noOptimum
          - infeasible
      required:
      - assumptions
      - outcome
    InspectionRequest:
      type: object
      description: "A delay-time model, in which an inspection can find a defect before\
        \ it becomes a failure, with its costs."
      properties:
        defectRate:
          type: number
          format: double
          description: "The rate at which defects occur, per time unit."
          exclusiveMinimum: 0
        delay:
          $ref: "#/components/schemas/Law"
          description: The distribution of the time from the appearance of a defect
            until it causes a failure.
        failureCost:
          type: number
          format: double
          description: "The cost of one defect that becomes a failure, in the request's\
            \ currency."
          minimum: 0
        grid:
          anyOf:
          - $ref: "#/components/schemas/Grid"
          - type: "null"
          description: "A grid of evenly spaced times, as an alternative to the list\
            \ in times."
        inspectionCost:
          type: number
          format: double
          description: "The cost of one inspection, in the request's currency."
          exclusiveMinimum: 0
        repairCost:
          type: number
          format: double
          description: "The cost of repairing one defect that an inspection finds,\
            \ in the request's currency."
          minimum: 0
        times:
          type:
          - array
          - "null"
          description: "The times at which to compute the curve, in the request's\
            \ time unit."
          items:
            type: number
            format: double
            minimum: 0
          minItems: 1
      required:
      - defectRate
      - delay
      - failureCost
      - inspectionCost
      - repairCost
    InspectionSpec:
      type: object
      description: "The inspection (delay-time) model of an item, which describes\
        \ how its defects are found."
      properties:
        cost:
          type: number
          format: double
          description: "The cost of one inspection, in the request's currency."
          exclusiveMinimum: 0
        defectRate:
          type:
          - number
          - "null"
          format: double
          description: "The rate at which defects occur, per hour. The default is\
            \ the failure rate in the records, which cannot demonstrate a required\
            \ reliability."
          exclusiveMinimum: 0
        delay:
          $ref: "#/components/schemas/Law"
          description: "The distribution of the time from the appearance of a defect\
            \ until it causes a failure, in hours."
      required:
      - cost
      - delay
    Installation:
      type: object
      description: The time of a unit in one position.
      properties:
        aircraft:
          type: string
          description: The name of the aircraft.
        finding:
          type:
          - string
          - "null"
          description: "The shop finding after its removal, if there is one."
          enum:
          - confirmed
          - noFaultFound
          - pending
          - null
        from:
          type: string
          description: "The day at whose end the unit was installed, or the last day\
            \ before the investigated months."
        hours:
          type: number
          format: double
          description: The flight hours between those days.
        position:
          type:
          - string
          - "null"
          description: "The position on the aircraft, if the records name it."
        removal:
          type:
          - string
          - "null"
          description: The kind of its removal. Null if it was still installed.
          enum:
          - unscheduled
          - scheduled
          - convenience
          - null
        shop:
          type:
          - string
          - "null"
          description: "The shop to which it was sent after its removal, if the records\
            \ name it."
        to:
          type: string
          description: "The day of its removal, or the last day of the aircraft's\
            \ records."
      required:
      - aircraft
      - from
      - hours
      - to
    InstalledUnit:
      type: object
      description: A unit that is installed at the end of its aircraft's utilisation.
      properties:
        age:
          type:
          - number
          - "null"
          format: double
          description: The age of the unit at the end of its aircraft's utilisation.
            It is counted in the same way as the age of a removed unit.
          minimum: 0
        aircraft:
          type: string
          description: "The aircraft on which the unit is installed, with the same\
            \ name as in the utilisation."
          maxLength: 10000
        part:
          type: string
          description: The name or the part number of the unit.
          maxLength: 10000
        position:
          type:
          - string
          - "null"
          description: "The position of the unit, written as in the removals. It is\
            \ needed if an aircraft carries several units of the part."
          maxLength: 10000
        serial:
          type:
          - string
          - "null"
          description: The serial number of the unit.
          maxLength: 10000
      required:
      - aircraft
      - part
    InvestigationAnswer:
      type: object
      description: "The rogue units of a part, and the factors with which its unscheduled\
        \ removals are associated."
      properties:
        adjustedFor:
          type: array
          description: "What the rate ratios are adjusted for besides the other factors:\
            \ age if the rate depends on the age of a unit, and time if it has changed\
            \ over time."
          items:
            type: string
        asOf:
          type: string
          description: The last such month.
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        causes:
          type: array
          description: "The factors that are significant after Holm's correction,\
            \ by rising p-value. They are associations, and not proven causes."
          items:
            type: string
            enum:
            - aircraft
            - type
            - base
            - position
            - partNumber
            - shop
            - season
        conclusion:
          type: string
          description: The findings in one sentence. Its wording may change in any
            release.
        confidence:
          type: number
          format: double
          description: The confidence level of the two-sided bounds and of the tests.
        factors:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/FactorFinding"
          description: "The figures of each factor that was analysed, by its name."
        from:
          type: string
          description: The first month whose removals and flying were counted.
        notAnalysed:
          type: object
          additionalProperties:
            type: string
          description: "The reason why each other factor could not be analysed, by\
            \ its name. Under rogues, the reason why rogue units could not be searched\
            \ for."
        part:
          type: string
          description: "The name of the part, the family or the part number."
        provenance:
          $ref: "#/components/schemas/Provenance"
          description: "The version of the service, the checksums of the inputs, and\
            \ the options that were used."
        reading:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/FileReading"
          description: "How each uploaded table was read, by table name. Empty for\
            \ a JSON request."
        rogues:
          type: array
          description: "The rogue units, by rising p-value. The factors are analysed\
            \ without them."
          items:
            $ref: "#/components/schemas/Rogue"
        testsAdjustedFor:
          type: array
          description: "The same for the p-values. They allow for age and time on\
            \ weaker evidence, so a factor may not be significant although its bounds\
            \ exclude 1."
          items:
            type: string
        unitHours:
          type: number
          format: double
          description: "The flight hours of all units, including those of the rogue\
            \ units."
        unscheduled:
          type: integer
          format: int64
          description: "The number of unscheduled removals, including those of the\
            \ rogue units."
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - adjustedFor
      - asOf
      - assumptions
      - causes
      - conclusion
      - confidence
      - factors
      - from
      - notAnalysed
      - part
      - provenance
      - reading
      - rogues
      - testsAdjustedFor
      - unitHours
      - unscheduled
      - warnings
    InvestigationRequest:
      type: object
      description: "An operator's records, and the part whose removals are to be explained."
      properties:
        aircraft:
          type:
          - array
          - "null"
          description: "Every aircraft of the fleet, with its type and base."
          items:
            $ref: "#/components/schemas/ListedAircraft"
        asOf:
          type:
          - string
          - "null"
          description: "The last month whose records are used, such as 2025-03. By\
            \ default, all months are used."
          maxLength: 10000
        by:
          type:
          - array
          - "null"
          description: "The factors to compare. By default, every factor that the\
            \ records can support is used."
          items:
            type: string
            enum:
            - aircraft
            - type
            - base
            - position
            - partNumber
            - shop
            - season
          minItems: 1
        confidence:
          type:
          - number
          - "null"
          format: double
          description: "The confidence level of the two-sided bounds. If nothing is\
            \ wrong, it is also the probability that no cause is named, and that no\
            \ rogue unit is named. The default is 0.95."
          exclusiveMaximum: 1
          exclusiveMinimum: 0
        dateOrder:
          type:
          - string
          - "null"
          description: "The order of day, month and year in dates: dmy, mdy or ymd.\
            \ It is needed only if the dates do not show whether 03/04 is in March\
            \ or in April."
          enum:
          - dmy
          - mdy
          - ymd
          - null
        from:
          type:
          - string
          - "null"
          description: "The first month whose removals and flying are counted, such\
            \ as 2025-01. Earlier records still give the ages and the shops of the\
            \ units. By default, all months are counted."
          maxLength: 10000
        installed:
          type:
          - array
          - "null"
          description: "The units that are installed at the end of the utilisation,\
            \ with their part numbers and serial numbers."
          items:
            $ref: "#/components/schemas/InstalledUnit"
        newAtStart:
          type:
          - boolean
          - "null"
          description: Whether every unit was new at the start of its aircraft's utilisation
            records. The default is false.
        part:
          type: string
          description: The name of the part or the family to investigate. Name a family
            to compare its part numbers.
          maxLength: 10000
        parts:
          type:
          - array
          - "null"
          description: "Information about the parts, such as the quantity per aircraft\
            \ and the family."
          items:
            $ref: "#/components/schemas/FittedPart"
        removals:
          type: array
          description: Every removal in the months that the utilisation covers. Their
            ages must be in flight hours.
          items:
            $ref: "#/components/schemas/DatedRemoval"
        type:
          type:
          - string
          - "null"
          description: "The aircraft type to which the investigation is limited. By\
            \ default, all aircraft are included."
          maxLength: 10000
        utilisation:
          type: array
          description: The flight hours of each aircraft in each month.
          items:
            $ref: "#/components/schemas/MonthFlown"
          minItems: 1
      required:
      - part
      - removals
      - utilisation
    ItemSpec:
      type: object
      description: "The known facts about a part. Whether the part wears out is decided\
        \ from its records, unless ageRelated is given."
      properties:
        affectsOperation:
          type:
          - boolean
          - "null"
          description: Whether a failure of the item delays or restricts flights.
            The default is false.
        affectsSafety:
          type: boolean
          description: Whether a failure of the item affects flight safety.
        ageRelated:
          type:
          - boolean
          - "null"
          description: "The engineer's judgement of whether the item wears out. If\
            \ it is false, the failure rate from the records may be used beyond the\
            \ age of the oldest unit in the records."
        clock:
          type:
          - string
          - "null"
          description: "Whether the item's wear depends on hours or on cycles. If\
            \ it is not given, the item's interval limit and event rate must be valid\
            \ for both."
          enum:
          - hours
          - cycles
          - null
        cost:
          type:
          - number
          - "null"
          format: double
          description: "The cost of one scheduled task on the item, in the request's\
            \ currency. With an inspection model, it is the cost of repairing a defect\
            \ that an inspection finds."
          minimum: 0
        failureCost:
          type:
          - number
          - "null"
          format: double
          description: "The cost of one failure, in the request's currency."
          minimum: 0
        failureDetectable:
          type: boolean
          description: Whether a failure of the item is noticed in service (an evident
            failure). False means a hidden failure.
        finds:
          type:
          - array
          - "null"
          description: The names of the hidden failure events in safety that the task
            finds. The safety objectives then limit the task's interval.
          items:
            type: string
            maxLength: 10000
          maxItems: 1000
        inspection:
          anyOf:
          - $ref: "#/components/schemas/InspectionSpec"
          - type: "null"
          description: The inspection (delay-time) model of the item. It is used if
            the item is maintained on condition.
        maxCycles:
          type:
          - number
          - "null"
          format: double
          description: "The longest allowed task interval, in flights (cycles). It\
            \ is never exceeded."
          exclusiveMinimum: 0
        maxDays:
          type:
          - number
          - "null"
          format: double
          description: "The longest allowed task interval, in days. It is never exceeded."
          exclusiveMinimum: 0
        maxInterval:
          type:
          - number
          - "null"
          format: double
          description: "The longest allowed task interval, in hours. It is never exceeded."
          exclusiveMinimum: 0
        monitorable:
          type: boolean
          description: Whether a measurable parameter shows the condition of the item.
        monitoringEconomical:
          type: boolean
          description: Whether monitoring the condition of the item saves more than
            it costs.
        name:
          type: string
          description: "The name of the item, which must be the same as the part name\
            \ in its records, or as the name of a family of parts."
          maxLength: 10000
        redundant:
          type: boolean
          description: Whether another item takes over the function when this item
            fails.
        repair:
          type:
          - string
          - "null"
          description: "What happens to a failed unit: renewal replaces it by a new\
            \ one, and minimal repairs it without changing its age. The default is\
            \ minimal if the workscopes in the records show repairs, and otherwise\
            \ renewal."
          enum:
          - renewal
          - minimal
          - null
        requiredReliability:
          type:
          - number
          - "null"
          format: double
          description: The lowest allowed probability that the item has no failure
            within its maintenance interval.
          exclusiveMaximum: 1
          exclusiveMinimum: 0
        testInterval:
          type:
          - number
          - "null"
          format: double
          description: "For a hidden failure, the interval in hours between the tests\
            \ that could find it during the period of the records. Without it, the\
            \ least favourable time of failure is assumed, and dated removals cannot\
            \ demonstrate a required reliability or a safety objective."
          exclusiveMinimum: 0
      required:
      - affectsSafety
      - failureDetectable
      - monitorable
      - monitoringEconomical
      - name
      - redundant
    KnownShapeFit:
      type: object
      description: "A Weibull fit with a given shape (Weibayes), which needs few failures\
        \ or none."
      properties:
        distribution:
          anyOf:
          - $ref: "#/components/schemas/Law"
          - type: "null"
          description: The maximum-likelihood Weibull distribution with the given
            shape. Null if the records contain no failures.
        reliability:
          type: array
          description: "The reliability at each requested age, computed with the given\
            \ shape."
          items:
            $ref: "#/components/schemas/Reliability"
        scaleLower:
          type:
          - number
          - "null"
          format: double
          description: "The lower confidence bound of the Weibull scale, in the time\
            \ unit of the records. Null if the records give no lower bound."
        scaleUpper:
          type:
          - number
          - "null"
          format: double
          description: "The upper confidence bound of the Weibull scale, in the time\
            \ unit of the records. Null if the records contain no failures."
      required:
      - reliability
    LaplaceImage:
      type: object
      description: "A Laplace transform, as a ratio of two polynomials in p. Common\
        \ factors are not cancelled."
      properties:
        denominator:
          type: array
          description: "The coefficients of the denominator polynomial, from the highest\
            \ power to the lowest."
          items:
            type: number
            format: double
        numerator:
          type: array
          description: "The coefficients of the numerator polynomial, from the highest\
            \ power to the lowest."
          items:
            type: number
            format: double
      required:
      - denominator
      - numerator
    LatentFailure:
      type: object
      description: "A latent (hidden) failure that leaves the aircraft one or two\
        \ failures away from a hazardous or catastrophic failure condition, with nothing\
        \ deferred."
      properties:
        event:
          type: string
          description: The name of the hidden failure event.
        failuresAway:
          type: integer
          format: int32
          description: "The lowest number of further failures that cause the failure\
            \ condition together with it: 1 or 2. Operating conditions are not counted."
        probability:
          type: number
          format: double
          description: "The highest probability that it is present in a flight, in\
            \ the long run or during the service life of a new aircraft."
      required:
      - event
      - failuresAway
      - probability
    LatestYear:
      type: object
      description: The latest year of a task's history.
      properties:
        accomplishments:
          type: integer
          format: int64
          description: The number of accomplishments in that year.
        from:
          type: string
          description: Its first day.
        significant:
          type: integer
          format: int64
          description: The number of them with a significant finding. Significant
            findings without a date are included.
      required:
      - accomplishments
      - from
      - significant
    Law:
      type: object
      description: "A life distribution, given by its type and the parameters of that\
        \ type."
      properties:
        components:
          type:
          - array
          - "null"
          description: "For a mixture, the populations; if their shares add up to\
            \ less than 1, the remaining units never fail. For a competing distribution,\
            \ the failure modes."
          items:
            $ref: "#/components/schemas/LawComponent"
          minItems: 1
        mean:
          type:
          - number
          - "null"
          format: double
          description: "For a normal distribution, the mean before truncation at zero,\
            \ in the request's time unit."
        mu:
          type:
          - number
          - "null"
          format: double
          description: "For a lognormal distribution, the mean of the natural logarithm\
            \ of the life."
        rate:
          type:
          - number
          - "null"
          format: double
          description: "For an exponential distribution, the failure rate per time\
            \ unit."
          exclusiveMinimum: 0
        scale:
          type:
          - number
          - "null"
          format: double
          description: "For a Weibull or gamma distribution, the scale parameter,\
            \ in the request's time unit."
          exclusiveMinimum: 0
        sd:
          type:
          - number
          - "null"
          format: double
          description: "For a normal distribution, the standard deviation before truncation\
            \ at zero, in the request's time unit."
          exclusiveMinimum: 0
        shape:
          type:
          - number
          - "null"
          format: double
          description: "For a Weibull or gamma distribution, the shape parameter.\
            \ A value above 1 means an increasing failure rate (wear-out)."
          exclusiveMinimum: 0
        sigma:
          type:
          - number
          - "null"
          format: double
          description: "For a lognormal distribution, the standard deviation of the\
            \ natural logarithm of the life."
          exclusiveMinimum: 0
        threshold:
          type:
          - number
          - "null"
          format: double
          description: "For a Weibull distribution, the failure-free age up to which\
            \ no unit fails, in the request's time unit. The default is 0."
          minimum: 0
        type:
          type: string
          description: "The type of distribution. The normal distribution is truncated\
            \ at zero, a mixture consists of several populations, and competing consists\
            \ of several failure modes."
          enum:
          - exponential
          - weibull
          - lognormal
          - normal
          - gamma
          - mixture
          - competing
      required:
      - type
    LawComponent:
      type: object
      description: "One population of a mixture, or one failure mode of a competing\
        \ distribution."
      properties:
        life:
          $ref: "#/components/schemas/Law"
          description: The life distribution of this population or failure mode.
        share:
          type:
          - number
          - "null"
          format: double
          description: "For a mixture, the fraction of all units that belong to this\
            \ population."
          exclusiveMinimum: 0
          maximum: 1
      required:
      - life
    LifeAnswer:
      type: object
      description: The results of the life data analysis of a part. Times are in the
        time unit of the records.
      properties:
        ageRelated:
          type:
          - boolean
          - "null"
          description: "Whether the records show wear-out, which means that the lower\
            \ confidence bound of the Weibull shape is above 1. Null if no Weibull\
            \ distribution was fitted."
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        b10:
          type:
          - number
          - "null"
          format: double
          description: "The B10 life of the best-fitting distribution: the age by\
            \ which 10% of the units fail, in the time unit of the records."
        best:
          type:
          - string
          - "null"
          description: "The type of the fitted distribution with the lowest AIC. The\
            \ normal distribution is ranked in the form in which it is used, which\
            \ is truncated at zero."
          enum:
          - exponential
          - weibull
          - lognormal
          - normal
          - gamma
          - thresholdWeibull
          - weibullMixture
          - defectiveWeibull
          - null
        combined:
          anyOf:
          - $ref: "#/components/schemas/Law"
          - type: "null"
          description: "The combined life distribution of the competing failure modes,\
            \ which describes the age at the first failure by any mode."
        confidence:
          type: number
          format: double
          description: "The confidence level of all confidence bounds in the result,\
            \ which are two-sided."
        exposure:
          type: number
          format: double
          description: "The total observed operating time of all units, in the time\
            \ unit of the records."
        failures:
          type: integer
          format: int64
          description: The number of units that failed.
        fits:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/FittedLaw"
          description: "Each life distribution that could be fitted, by type of distribution."
        kaplanMeier:
          type:
          - array
          - "null"
          description: The Kaplan-Meier survival estimate at each failure age. Null
            if some failures are known only between two ages.
          items:
            $ref: "#/components/schemas/SurvivalStep"
        knownShape:
          anyOf:
          - $ref: "#/components/schemas/KnownShapeFit"
          - type: "null"
          description: The Weibull distribution fitted with the shape given in the
            request (Weibayes). Null if no shape was given.
        modes:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/FittedMode"
          description: "The life distribution of each failure mode, if the records\
            \ name failure modes. All other results except combined treat the modes\
            \ as one."
        mtbf:
          type:
          - number
          - "null"
          format: double
          description: "The mean life (MTBF) of the best-fitting distribution, in\
            \ the time unit of the records. Null if that distribution has no mean\
            \ that the records support."
        notFitted:
          type: object
          additionalProperties:
            type: string
          description: "The reason why each of the other distributions could not be\
            \ fitted, by type of distribution."
        parts:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/LifeAnswer"
          description: "The separate result for each part, if the records name their\
            \ parts. The other results then treat all parts as one."
        rate:
          anyOf:
          - $ref: "#/components/schemas/RateEstimate"
          - type: "null"
          description: "The estimated constant failure rate per time unit, with exact\
            \ chi-square confidence bounds. If some failures are known only between\
            \ two ages, the estimate and its bounds come from the likelihood."
        reading:
          anyOf:
          - $ref: "#/components/schemas/FileReading"
          - type: "null"
          description: How the uploaded file was read. Null for a JSON request.
        regression:
          anyOf:
          - $ref: "#/components/schemas/Regression"
          - type: "null"
          description: "The Weibull regression on the covariates of the records. Null\
            \ if they have none, or if a warning says why it could not be fitted.\
            \ All other results ignore the covariates."
        suspensions:
          type: integer
          format: int64
          description: "The number of suspensions, which are units that had not failed."
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
        weibullPlot:
          $ref: "#/components/schemas/WeibullPlot"
          description: The points and the fitted line for a Weibull probability plot.
      required:
      - assumptions
      - confidence
      - exposure
      - failures
      - fits
      - notFitted
      - suspensions
      - warnings
      - weibullPlot
    LifeRequest:
      type: object
      description: Removal records for a life data analysis.
      properties:
        ages:
          type:
          - array
          - "null"
          description: "The ages at which to compute the reliability of each fitted\
            \ distribution, in the time unit of the records."
          items:
            type: number
            format: double
            minimum: 0
          maxItems: 200
        at:
          type:
          - object
          - "null"
          additionalProperties:
            description: A number or a text.
          description: "A value for each covariate, at which the regression gives\
            \ the life distribution."
        confidence:
          type:
          - number
          - "null"
          format: double
          description: The confidence level of the two-sided confidence bounds. The
            default is 0.9.
          exclusiveMaximum: 1
          exclusiveMinimum: 0
        distributions:
          type:
          - array
          - "null"
          description: "The life distributions to fit. The default is exponential,\
            \ weibull, lognormal, normal and gamma, or only weibull if the records\
            \ have covariates."
          items:
            type: string
            enum:
            - exponential
            - weibull
            - lognormal
            - normal
            - gamma
            - thresholdWeibull
            - weibullMixture
            - defectiveWeibull
        part:
          type:
          - string
          - "null"
          description: "The name of the only part to analyse. By default, all parts\
            \ are analysed."
          maxLength: 10000
        records:
          type: array
          description: "The failures and suspensions. Their ages can be in any time\
            \ unit, but it must be the same in all records."
          items:
            $ref: "#/components/schemas/Removal"
          minItems: 1
        shape:
          type:
          - number
          - "null"
          format: double
          description: "A Weibull shape parameter that is already known from similar\
            \ parts, for a Weibayes fit."
          exclusiveMinimum: 0
          maximum: 100
        survived:
          type:
          - number
          - "null"
          format: double
          description: "The age that the unit has already reached without failure,\
            \ in the time unit of the records; the reliability at each of the ages\
            \ is conditional on it. Each fit then also gives the mean residual life.\
            \ The default is 0."
          minimum: 0
      required:
      - records
    LimitSpec:
      type: object
      description: "An upper limit, a lower limit or both on the probability of a\
        \ state or group."
      properties:
        atLeast:
          type:
          - number
          - "null"
          format: double
          description: The lowest allowed probability of the state or group.
          maximum: 1
          minimum: 0
        atMost:
          type:
          - number
          - "null"
          format: double
          description: The highest allowed probability of the state or group.
          maximum: 1
          minimum: 0
        state:
          type: string
          description: The name of the state or group whose probability is limited.
          maxLength: 10000
      required:
      - state
    Limits:
      type: object
      description: The limits on the size and computing time of one request.
      properties:
        answerNumbers:
          type: integer
          format: int32
          description: The maximum number of numerical values in a response.
          exclusiveMinimum: 0
        batchBytes:
          type: integer
          format: int64
          description: "The maximum size of a whole batch after decompression, in\
            \ bytes."
          exclusiveMinimum: 0
        bodyBytes:
          type: integer
          format: int32
          description: "The maximum size of a request body after decompression, or\
            \ of one line of a batch, in bytes."
          exclusiveMinimum: 0
          maximum: 1073741824
        closedFormStates:
          type: integer
          format: int32
          description: "The maximum number of states for a closed-form solution, and\
            \ for the methods laplace and characteristic."
          exclusiveMinimum: 0
        computeSeconds:
          type: number
          format: double
          description: "The maximum computing time for one request, in seconds."
          exclusiveMinimum: 0
          maximum: 86400
        gates:
          type: integer
          format: int32
          description: "The maximum number of gates in a fault tree, or of blocks\
            \ in a block diagram."
          exclusiveMinimum: 0
        records:
          type: integer
          format: int32
          description: The maximum number of operating records in a request.
          exclusiveMinimum: 0
        states:
          type: integer
          format: int32
          description: The maximum number of states in a state graph.
          exclusiveMinimum: 0
          maximum: 1000000
        tasks:
          type: integer
          format: int32
          description: The maximum number of tasks or items in a programme.
          exclusiveMinimum: 0
        timePoints:
          type: integer
          format: int32
          description: The maximum number of points in a list of times or in a time
            grid.
          exclusiveMinimum: 0
        transitions:
          type: integer
          format: int32
          description: The maximum number of transitions in a state graph.
          exclusiveMinimum: 0
      required:
      - answerNumbers
      - batchBytes
      - bodyBytes
      - closedFormStates
      - computeSeconds
      - gates
      - records
      - states
      - tasks
      - timePoints
      - transitions
    ListedAircraft:
      type: object
      description: One aircraft of the fleet.
      properties:
        base:
          type:
          - string
          - "null"
          description: "The base from which the aircraft operates. It is repeated\
            \ in the report, and an investigation compares the bases."
          maxLength: 10000
        name:
          type: string
          description: "The name of the aircraft, as it is written in the utilisation."
          maxLength: 10000
        type:
          type:
          - string
          - "null"
          description: "The aircraft type, which decides the parts that the aircraft\
            \ carries. Give it for every aircraft, or for none."
          maxLength: 10000
      required:
      - name
    LivesAnswer:
      type: object
      description: "The life records of the fleet's units, including the units that\
        \ have not failed."
      properties:
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        clock:
          type: string
          description: "The unit in which the ages are measured: hours, cycles or\
            \ days."
          enum:
          - hours
          - cycles
          - days
        parts:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/PartLives"
          description: "The totals for each part, by part name."
        provenance:
          $ref: "#/components/schemas/Provenance"
          description: "The version of the service, the checksums of the inputs, and\
            \ the options that were used."
        reading:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/FileReading"
          description: "How each uploaded table was read, by table name. Empty for\
            \ a JSON request."
        records:
          type: array
          description: "The life records, in the form that /estimation/life accepts.\
            \ If they are in hours, /programme/plan accepts them too."
          items:
            $ref: "#/components/schemas/FoundLife"
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - clock
      - parts
      - provenance
      - reading
      - records
      - warnings
    LivesRequest:
      type: object
      description: "An operator's removal and utilisation records, from which to derive\
        \ life records."
      properties:
        aircraft:
          type:
          - array
          - "null"
          description: "Every aircraft of the fleet, with its type and base. It is\
            \ needed if the types carry different parts."
          items:
            $ref: "#/components/schemas/ListedAircraft"
        asOf:
          type:
          - string
          - "null"
          description: "The last month whose records are used, such as 2025-03. Later\
            \ removals and utilisation are left out. By default, all months are used."
          maxLength: 10000
        clock:
          type:
          - string
          - "null"
          description: "The unit in which to measure the lives: hours, cycles or days.\
            \ The default is hours."
          enum:
          - hours
          - cycles
          - days
          - null
        dateOrder:
          type:
          - string
          - "null"
          description: "The order of day, month and year in dates: dmy, mdy or ymd.\
            \ It is needed only if the dates do not show whether 03/04 is in March\
            \ or in April."
          enum:
          - dmy
          - mdy
          - ymd
          - null
        installed:
          type:
          - array
          - "null"
          description: "The units that are installed at the end of the utilisation.\
            \ They give the ages of the survivors, and the part numbers that are now\
            \ fitted."
          items:
            $ref: "#/components/schemas/InstalledUnit"
        newAtStart:
          type:
          - boolean
          - "null"
          description: Whether every unit was new at the start of its aircraft's utilisation
            records. The default is false.
        onlyParts:
          type:
          - array
          - "null"
          description: "The names of the parts to include in the result. By default,\
            \ all parts are included, each under its own part number. Name a family\
            \ to get the lives of all its part numbers together."
          items:
            type: string
            maxLength: 10000
          minItems: 1
        parts:
          type:
          - array
          - "null"
          description: "Information about the parts, such as the quantity per aircraft.\
            \ A part that is not listed has a quantity of 1."
          items:
            $ref: "#/components/schemas/FittedPart"
        removals:
          type: array
          description: Every removal in the months that the utilisation covers.
          items:
            $ref: "#/components/schemas/DatedRemoval"
        type:
          type:
          - string
          - "null"
          description: "The aircraft type to which the result is limited. By default,\
            \ all aircraft are included."
          maxLength: 10000
        utilisation:
          type: array
          description: "The flight hours, and optionally cycles, of each aircraft\
            \ in each month."
          items:
            $ref: "#/components/schemas/MonthFlown"
          minItems: 1
      required:
      - removals
      - utilisation
    MeanCutSet:
      type: object
      description: A minimal cut set.
      properties:
        events:
          type: array
          description: "The names of the events in the cut set, sorted by name."
          items:
            type: string
        perFlightHour:
          type: number
          format: double
          description: "The probability that all events of the cut set are present\
            \ in a flight, averaged over the flights and divided by the flight time\
            \ in hours."
      required:
      - events
      - perFlightHour
    MeanCutSets:
      type: object
      description: "The minimal cut sets of a failure condition, evaluated over the\
        \ same flights as its assessment."
      properties:
        count:
          type: number
          description: The exact number of minimal cut sets.
        likeliest:
          type: array
          description: "The most likely minimal cut sets, in order of decreasing probability."
          items:
            $ref: "#/components/schemas/MeanCutSet"
        provenLikeliest:
          type: boolean
          description: Whether the listed cut sets are proven to be the most likely.
            False if too many sets had similar probabilities to be sure that no unlisted
            set is more likely than the last listed one.
      required:
      - count
      - likeliest
      - provenLikeliest
    MeanImportance:
      type: object
      description: "The importance measures of an event for a failure condition, evaluated\
        \ over the same flights as its assessment. A ratio is null if it is infinite\
        \ or 0/0."
      properties:
        achievementWorth:
          type:
          - number
          - "null"
          format: double
          description: "The risk achievement worth: the probability of the failure\
            \ condition if this event were certain, divided by its actual probability.\
            \ Null if the ratio is infinite or 0/0."
        birnbaum:
          type: number
          format: double
          description: "The Birnbaum importance: the probability of the top event\
            \ if this event occurs, minus its probability if this event does not occur,\
            \ averaged over the flights."
        criticality:
          type:
          - number
          - "null"
          format: double
          description: "The criticality importance: the fraction of the failure condition's\
            \ probability that would be removed if this event never occurred."
        probability:
          type: number
          format: double
          description: The average probability of the event in a flight.
        reductionWorth:
          type:
          - number
          - "null"
          format: double
          description: "The risk reduction worth: the actual probability of the failure\
            \ condition, divided by its probability if this event never occurred.\
            \ Null if the ratio is infinite or 0/0."
      required:
      - birnbaum
      - probability
    MeanStep:
      type: object
      description: The estimate of the mean cumulative function at one failure age.
      properties:
        atRisk:
          type: integer
          format: int64
          description: The number of units under observation at this age.
        mean:
          type: number
          format: double
          description: "The mean cumulative number of failures per unit, up to and\
            \ including this age."
        standardError:
          type:
          - number
          - "null"
          format: double
          description: "The standard error of the mean cumulative number of failures.\
            \ Null if only one unit was observed, because one unit shows no variation."
        time:
          type: number
          format: double
          description: "The age at which one or more failures occurred, in the time\
            \ unit of the records."
      required:
      - atRisk
      - mean
      - time
    MeasuresAnswer:
      type: object
      description: The dependability measures of a system. A measure that was not
        requested is null.
      properties:
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        availability:
          type:
          - array
          - "null"
          description: "The probability that the system is up, at each time."
          items:
            type: number
            format: double
        diagnostics:
          $ref: "#/components/schemas/Diagnostics"
          description: "The size of the graph, and the solver that was used for any\
            \ time-dependent measures."
        meanUnavailability:
          type:
          - array
          - "null"
          description: The unavailability averaged over the period from 0 to each
            time.
          items:
            type: number
            format: double
        mttf:
          type:
          - number
          - "null"
          format: double
          description: "The mean time to the first failure, in the request's time\
            \ unit. Null if the system may never fail."
        reliability:
          type:
          - array
          - "null"
          description: "The probability that the system has never been down, at each\
            \ time."
          items:
            type: number
            format: double
        rewards:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/RewardTotals"
          description: "The expected totals of each requested reward, by reward name."
        steadyState:
          anyOf:
          - $ref: "#/components/schemas/SteadyState"
          - type: "null"
          description: "The long-run (steady-state) results, starting from the given\
            \ initial probabilities."
        times:
          type: array
          description: "The requested times, in the order of the request and in its\
            \ time unit."
          items:
            type: number
            format: double
        unavailability:
          type:
          - array
          - "null"
          description: "The probability that the system is down, at each time. It\
            \ is computed directly, so small values keep their precision."
          items:
            type: number
            format: double
        unreliability:
          type:
          - array
          - "null"
          description: "The probability that the system has been down at least once,\
            \ at each time. It is computed directly, so small values keep their precision."
          items:
            type: number
            format: double
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - diagnostics
      - times
      - warnings
    MeasuresRequest:
      type: object
      description: "A state graph, with the states in which the system is down, or\
        \ with rewards whose totals are to be computed."
      properties:
        analyses:
          type:
          - array
          - "null"
          description: "The measures to compute. The default is all measures or, if\
            \ no times are given, all measures that do not depend on time."
          items:
            type: string
            enum:
            - reliability
            - availability
            - mttf
            - steadyState
          minItems: 1
        down:
          type:
          - string
          - "null"
          description: The name of the state or group in which the system is down.
            Required unless rewards is given.
          maxLength: 10000
        grid:
          anyOf:
          - $ref: "#/components/schemas/Grid"
          - type: "null"
          description: "A grid of evenly spaced times, as an alternative to the list\
            \ in times."
        model:
          $ref: "#/components/schemas/Model"
          description: The state graph (continuous-time Markov chain) of the system.
        report:
          type:
          - array
          - "null"
          description: "The names of the states and groups whose steady-state probabilities\
            \ are to be reported. By default, all are reported."
          items:
            type: string
            maxLength: 10000
          minItems: 1
        rewards:
          type:
          - array
          - "null"
          description: The names of the model's rewards whose totals are to be computed.
          items:
            type: string
            maxLength: 10000
          maxItems: 100
          minItems: 1
        times:
          type:
          - array
          - "null"
          description: "The times at which to compute reliability and availability,\
            \ in the request's time unit."
          items:
            type: number
            format: double
            minimum: 0
          minItems: 1
      required:
      - model
    Model:
      type: object
      description: A state graph with constant transition rates (a continuous-time
        Markov chain). It is either listed in transitions or described in the PRISM
        language in prism.
      properties:
        constants:
          type:
          - object
          - "null"
          additionalProperties:
            description: "A number, true or false."
          description: "The value of each constant that the PRISM source leaves undefined,\
            \ by constant name. Used only with prism."
        covariance:
          anyOf:
          - $ref: "#/components/schemas/CovarianceSpec"
          - type: "null"
          description: "The covariance of rates that were fitted to inspection records,\
            \ which describes their uncertainty."
        groups:
          type:
          - object
          - "null"
          additionalProperties:
            type: array
            items:
              type: string
              maxLength: 10000
            minItems: 1
          description: Named groups of states. The name of a group can be used wherever
            the name of a state is expected.
        initial:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
            maximum: 1
            minimum: 0
          description: "The probability of each state at time 0, by state name; the\
            \ probabilities must add up to 1. By default, the system starts in the\
            \ first state."
        prism:
          type:
          - string
          - "null"
          description: "The source text of a ctmc model in the PRISM language, as\
            \ an alternative to states, transitions, initial, groups, covariance and\
            \ rewards."
          maxLength: 1000000
        rewards:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/RewardSpec"
          description: "Named rewards, such as costs, whose totals /markov/measures\
            \ can compute."
        source:
          anyOf:
          - $ref: "#/components/schemas/Source"
          - type: "null"
          description: Information about the file that an imported model came from.
            It is not used in any computation.
        states:
          type:
          - array
          - "null"
          description: "The names of the states. By default, these are the states\
            \ named in the transitions, in the order in which they first appear."
          items:
            type: string
            maxLength: 10000
        transitions:
          type:
          - array
          - "null"
          description: "The transitions between the states. Required unless prism\
            \ is given, and always present in a response."
          items:
            $ref: "#/components/schemas/TransitionSpec"
        where:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
            maxLength: 10000
          description: "Additional groups of states, each defined by a condition in\
            \ the PRISM language. Used only with prism."
    MonthFigures:
      type: object
      description: The removal statistics of one month.
      properties:
        month:
          type: string
          description: "The month, in the form 2025-03."
        rate:
          type:
          - number
          - "null"
          format: double
          description: "Unscheduled removals per 1,000 unit hours in this month. Null\
            \ if the month has no hours."
        threeMonthRate:
          type:
          - number
          - "null"
          format: double
          description: "Unscheduled removals per 1,000 unit hours over this month\
            \ and the two months before it. Null for the first two months."
        unitHours:
          type: number
          format: double
          description: The unit hours in this month (aircraft flight hours for a chapter
            or an aircraft).
        unscheduled:
          type: integer
          format: int64
          description: The number of unscheduled removals in this month.
      required:
      - month
      - unitHours
      - unscheduled
    MonthFlown:
      type: object
      description: The utilisation of one aircraft in one month.
      properties:
        aircraft:
          type: string
          description: "The name of the aircraft, such as its registration."
          maxLength: 10000
        cycles:
          type:
          - number
          - "null"
          format: double
          description: The flight cycles of the aircraft in this month. They are needed
            to count lives in cycles.
          minimum: 0
        hours:
          type: number
          format: double
          description: The flight hours of the aircraft in this month.
          minimum: 0
        month:
          type: string
          description: "The month, such as 2025-03, or any date in that month."
          maxLength: 10000
      required:
      - aircraft
      - hours
      - month
    NumberChange:
      type: object
      description: A number that differs between the two results.
      properties:
        after:
          type:
          - number
          - "null"
          format: double
          description: The number after the improvement. Null if that result has no
            such number.
        before:
          type:
          - number
          - "null"
          format: double
          description: The number before the improvement. Null if that result has
            no such number.
        ratio:
          type:
          - number
          - "null"
          format: double
          description: The number after the improvement divided by the number before
            it. Null if this ratio is undefined.
    OperatingFigures:
      type: object
      description: "The flying, the dispatch reliability and the total rates of the\
        \ fleet, or of one aircraft type."
      properties:
        allInterruptions:
          anyOf:
          - $ref: "#/components/schemas/RateFigures"
          - type: "null"
          description: "The interruptions of all chapters, per 100 cycles. Null if\
            \ the events include no delays."
        allPireps:
          anyOf:
          - $ref: "#/components/schemas/RateFigures"
          - type: "null"
          description: "The pilot reports of all chapters, per 1,000 flight hours.\
            \ Null if the events include no pilot reports."
        allRemovals:
          anyOf:
          - $ref: "#/components/schemas/RateFigures"
          - type: "null"
          description: "The unscheduled removals of all parts, per 1,000 flight hours.\
            \ Null if the request has no removals."
        month:
          $ref: "#/components/schemas/OperatingPeriod"
          description: The last month of the report.
        months:
          type:
          - array
          - "null"
          description: Each month of the report. Null if the request left them out.
          items:
            $ref: "#/components/schemas/OperatingPeriod"
        quarter:
          $ref: "#/components/schemas/OperatingPeriod"
          description: The last 3 months.
        year:
          $ref: "#/components/schemas/OperatingPeriod"
          description: The last 12 months.
      required:
      - month
      - quarter
      - year
    OperatingPeriod:
      type: object
      description: "The flying and the technical events of one period. The counts\
        \ are null if the request has no events. A rate is also null if the events\
        \ do not cover the whole period, or if the hours or cycles that it needs are\
        \ zero or unknown."
      properties:
        aircraft:
          type: integer
          format: int64
          description: The number of aircraft that flew in the period.
        cancellations:
          type:
          - integer
          - "null"
          format: int64
          description: The number of cancelled flights.
        cycles:
          type:
          - number
          - "null"
          format: double
          description: The flight cycles. Null if the cycles of some aircraft are
            unknown.
        delays:
          type:
          - integer
          - "null"
          format: int64
          description: "The number of delays that are longer than delayMinutes, or\
            \ that have no minutes."
        dispatchReliability:
          type:
          - number
          - "null"
          format: double
          description: "The technical dispatch reliability: 1 minus the delays and\
            \ cancellations per cycle, and at least 0. The cycles are used as the\
            \ number of departures."
        diversions:
          type:
          - integer
          - "null"
          format: int64
          description: The number of diversions.
        from:
          type: string
          description: The first month of the period. A period is shorter than usual
            if the utilisation starts within it.
        hours:
          type: number
          format: double
          description: The flight hours.
        interruptionRate:
          type:
          - number
          - "null"
          format: double
          description: "Delays, cancellations, diversions and turnbacks per 100 cycles."
        mareps:
          type:
          - integer
          - "null"
          format: int64
          description: The number of maintenance reports.
        pirepRate:
          type:
          - number
          - "null"
          format: double
          description: "Pilot reports per 1,000 flight hours."
        pireps:
          type:
          - integer
          - "null"
          format: int64
          description: The number of pilot reports.
        to:
          type: string
          description: The last month of the period.
        turnbacks:
          type:
          - integer
          - "null"
          format: int64
          description: The number of air turnbacks.
      required:
      - aircraft
      - from
      - hours
      - to
    Option:
      type: object
      description: One option of the entropy doctrine.
      properties:
        canonical:
          type:
          - number
          - "null"
          format: double
          description: The option's share of the canonical distribution at the interval.
            Null if there is no interval.
        effectiveness:
          type: number
          format: double
          description: "The effectiveness F of the option, per time unit."
        hybrid:
          type:
          - number
          - "null"
          format: double
          description: "The hybrid function of the option: the multiplier times its\
            \ effectiveness F. Null unless the effectiveness of every option is positive."
      required:
      - effectiveness
    OtherChange:
      type: object
      description: A text or boolean value that differs between the two results.
      properties:
        after:
          type:
          - string
          - "null"
          description: "The value after the improvement, as text. Null if that result\
            \ has no such value."
        before:
          type:
          - string
          - "null"
          description: "The value before the improvement, as text. Null if that result\
            \ has no such value."
    OtherRow:
      type: object
      description: A row of a table that was not read as data.
      properties:
        filtered:
          type:
          - boolean
          - "null"
          description: "True if the row is a record that the filter step left out,\
            \ and otherwise null. Its kind is then note. Only the first 1,000 such\
            \ rows are listed."
        kind:
          type: string
          description: "What the row was recognised as, such as a title, a header,\
            \ a total or a note. The value units means a row of units of measurement,\
            \ and rule means a separator line."
          enum:
          - title
          - header
          - units
          - rule
          - repeatedHeader
          - total
          - note
        row:
          type: integer
          format: int32
          description: "The number of the row in the file, counted from 1."
        sheet:
          type:
          - string
          - "null"
          description: The name of the row's sheet. Null unless several sheets were
            read as one table.
          maxLength: 10000
        text:
          type: string
          description: "The text of the row's cells, shortened if it is long."
          maxLength: 10000
      required:
      - kind
      - row
      - text
    PackedCheck:
      type: object
      description: "One check of the programme, with its tasks."
      properties:
        cycles:
          type:
          - number
          - "null"
          format: double
          description: "The interval of the check, in flights (cycles). Null if annualCycles\
            \ was not given."
        days:
          type: number
          format: double
          description: "The interval of the check, in days."
        downtime:
          type: number
          format: double
          description: "The annual cost of the downtime for this check, in the request's\
            \ currency. It is 0 if the check has no tasks."
        interval:
          type: number
          format: double
          description: "The interval of the check, in hours."
        name:
          type: string
          description: "The name of the check. Checks that the service designs are\
            \ named C1, C2 and so on."
        tasks:
          type: array
          description: The names of the tasks in this check.
          items:
            type: string
        visits:
          type: number
          format: double
          description: The number of times per year that the check is done.
      required:
      - days
      - downtime
      - interval
      - name
      - tasks
      - visits
    PackedTask:
      type: object
      description: "One task, with the check to which it was assigned."
      properties:
        annualCost:
          type: number
          format: double
          description: "The annual cost of the task at its assigned interval, in the\
            \ request's currency."
        check:
          type: string
          description: The name of the check to which the task was assigned.
        governedBy:
          type:
          - string
          - "null"
          description: "The kind of limit that the task reaches first: hours, cycles\
            \ or days."
          enum:
          - hours
          - cycles
          - days
          - null
        hold:
          anyOf:
          - $ref: "#/components/schemas/Hold"
          - type: "null"
          description: "For a task that finds hidden failures, the reason why it is\
            \ not in a check with a longer interval."
        interval:
          type: number
          format: double
          description: "The interval assigned to the task, in hours."
        limit:
          type:
          - number
          - "null"
          format: double
          description: "The interval at which the first of the task's limits is reached,\
            \ in hours. Null if the task has no limits."
        name:
          type: string
          description: The name of the task.
        roundingCost:
          type:
          - number
          - "null"
          format: double
          description: "The extra annual cost of doing the task at its assigned interval\
            \ instead of at wantedInterval, in the request's currency."
        wantedInterval:
          type:
          - number
          - "null"
          format: double
          description: "The interval that the task would have if it were scheduled\
            \ on its own, in hours. Null if a longer interval is always cheaper."
      required:
      - annualCost
      - check
      - interval
      - name
    PartLives:
      type: object
      description: A summary of the life records of one part.
      properties:
        exposure:
          type: number
          format: double
          description: "The total observed operating time of the units, in the unit\
            \ given by clock."
        failures:
          type: integer
          format: int64
          description: "The number of failures, which are the unscheduled removals\
            \ except those with no fault found."
        noFaultFound:
          type: integer
          format: int64
          description: "The number of no-fault-found removals among the suspensions,\
            \ which /fleet/forecast accepts beside the records."
        suspensions:
          type: integer
          format: int64
          description: "The number of suspensions, which are the scheduled, convenience\
            \ and no-fault-found removals, and the units that are still installed."
        units:
          type: array
          description: "The units installed on the aircraft that flew until the last\
            \ month of the records, in the form that /fleet/forecast accepts."
          items:
            $ref: "#/components/schemas/UnitsInService"
        unitsOfUnknownAge:
          type: integer
          format: int64
          description: "The number of installed units whose age is unknown, on the\
            \ aircraft that flew until the last month. They are not in units. For\
            \ a forecast, add them to its units as a count without an age."
        unknownStart:
          type: integer
          format: int64
          description: "The number of lives that were left out because their age is\
            \ unknown, for example because they began before the records."
      required:
      - exposure
      - failures
      - noFaultFound
      - suspensions
      - units
      - unitsOfUnknownAge
      - unknownStart
    PartRemoval:
      type: object
      description: "A life record of a part: a removed unit, or a unit that is still\
        \ in service."
      properties:
        count:
          type:
          - integer
          - "null"
          format: int64
          description: The number of units that this record represents. The default
            is 1.
          minimum: 0
        entry:
          type:
          - number
          - "null"
          format: double
          description: "The age at which observation of the unit began, in hours.\
            \ The default is 0."
          minimum: 0
        lastGood:
          type:
          - number
          - "null"
          format: double
          description: "For a failure found at an inspection, the last age at which\
            \ the unit was known to be working, in hours."
          minimum: 0
        mode:
          type:
          - string
          - "null"
          description: The failure mode of the unit. Give it if the failure modes
            should be analysed separately.
          maxLength: 10000
        part:
          type: string
          description: The name of the item that the record belongs to.
          maxLength: 10000
        status:
          type: string
          description: "The status of the unit: failure, or suspension if the unit\
            \ had not failed."
          enum:
          - failure
          - suspension
        time:
          type: number
          format: double
          description: "The age of the unit at failure, or the age that it reached\
            \ without failure, in hours."
          minimum: 0
      required:
      - part
      - status
      - time
    PartStock:
      type: object
      description: The spares of one part or family.
      properties:
        allowsFor:
          type: array
          description: The effects in the records for which the demand allows.
          items:
            type: string
            enum:
            - season
            - trend
            - recentRise
            - lastingFall
            - pastEpisode
            - wearOut
            - hardTime
            - sets
            - clusters
        basis:
          type: string
          description: "How the demand was found, in words."
        buy:
          type: integer
          format: int64
          description: "The number of units to buy, which is the stock minus the units\
            \ on hand, and at least 0."
        demandPerYear:
          type: number
          format: double
          description: "The expected number of demands next year, including the growth.\
            \ A rise that could be chance counts only in part."
        expectedBackorders:
          type: number
          format: double
          description: "The mean number of demands that wait for a unit, at the busiest\
            \ time of next year."
        onHand:
          type:
          - integer
          - "null"
          format: int64
          description: The number of spare units that are already owned. Null if it
            was not given.
        pipeline:
          type: number
          format: double
          description: "The mean number of units that are away for repair, at the\
            \ busiest time of next year."
        price:
          type:
          - number
          - "null"
          format: double
          description: The price of one unit. Null if it was not given.
        protection:
          type: number
          format: double
          description: "The probability that the stock covers the units that are away\
            \ for repair, at the busiest time of next year."
        stock:
          type: integer
          format: int64
          description: "The recommended number of spare units, including those that\
            \ are away for repair. Without a budget, it is the fewest that give the\
            \ required protection."
        turnaroundDays:
          type: number
          format: double
          description: The number of days from a removal until the unit is back in
            stock.
      required:
      - allowsFor
      - basis
      - buy
      - demandPerYear
      - expectedBackorders
      - pipeline
      - protection
      - stock
      - turnaroundDays
    Peak:
      type: object
      description: The highest point of a probability curve.
      properties:
        probability:
          type: number
          format: double
          description: The probability at the peak.
        time:
          type: number
          format: double
          description: "The time of the peak, in the request's time unit."
      required:
      - probability
      - time
    PlanAnswer:
      type: object
      description: "The maintenance programme. Costs are per year and cover only the\
        \ scheduled items, and intervals are in hours."
      properties:
        annualCost:
          type: number
          format: double
          description: "The total annual cost of the scheduled tasks and the downtime,\
            \ in the request's currency."
        assessment:
          anyOf:
          - $ref: "#/components/schemas/AssessmentAnswer"
          - type: "null"
          description: "The result of /safety/assessment at the chosen intervals,\
            \ in which a failure condition does not meet its safety objective if the\
            \ programme contradicts its computed probability. Null if the request\
            \ has no safety field."
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        checks:
          type: array
          description: "Each check of the programme, with its tasks."
          items:
            $ref: "#/components/schemas/PackedCheck"
        complete:
          type: boolean
          description: "Whether the plan leaves nothing unresolved. It is false if\
            \ a part needs a task but has none, has a required reliability that is\
            \ not demonstrated, must be redesigned or is missing from the item table,\
            \ or if a failure condition is not shown to meet its safety objective."
        costs:
          $ref: "#/components/schemas/CostParts"
          description: "The annual cost, divided into safety tasks, economic tasks\
            \ and downtime."
        fleetAnnualCost:
          type:
          - number
          - "null"
          format: double
          description: The annual cost times the number of aircraft in the last month
            of the records. Null unless perAircraft is true.
        items:
          type: array
          description: "The result for each item in the order of the request, followed\
            \ by each part that appears only in the records."
          items:
            $ref: "#/components/schemas/PlannedItem"
        lowerBound:
          type:
          - number
          - "null"
          format: double
          description: "A lower bound on the annual cost of any programme that meets\
            \ the limits and the safety objectives, in the request's currency. Given\
            \ if the request has safety, or if the programme is proven optimal."
        provenOptimal:
          type: boolean
          description: Whether it is proven that no other choice among the available
            checks costs less.
        provenance:
          $ref: "#/components/schemas/Provenance"
          description: "The version of the service, the checksums of the inputs, and\
            \ the options that were used."
        reading:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/FileReading"
          description: "How each uploaded file was read, by the name of its upload\
            \ part. Empty for a JSON request."
        utilisationRange:
          $ref: "#/components/schemas/UtilisationRange"
          description: The range of utilisation in which the checks meet every limit
            in cycles and days.
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - annualCost
      - assumptions
      - checks
      - complete
      - costs
      - items
      - provenOptimal
      - provenance
      - reading
      - utilisationRange
      - warnings
    PlanRequest:
      type: object
      description: "Removal records and a table of items, from which to build a maintenance\
        \ programme. Times are in hours."
      properties:
        aircraft:
          type:
          - array
          - "null"
          description: "Every aircraft of the fleet, with its type and base. It is\
            \ needed if the types carry different parts. Used only with removals."
          items:
            $ref: "#/components/schemas/ListedAircraft"
        annualCycles:
          type:
          - number
          - "null"
          format: double
          description: "The number of flights (cycles) per year; required if any limit\
            \ is in cycles. If the utilisation includes cycles, the limits and rates\
            \ derived from the records are also made valid for the resulting average\
            \ flight time."
          exclusiveMinimum: 0
        annualHours:
          type: number
          format: double
          description: The number of operating hours per year.
          exclusiveMinimum: 0
        asOf:
          type:
          - string
          - "null"
          description: "The last month whose records are used, such as 2025-03. Later\
            \ removals and utilisation are left out. By default, all months are used.\
            \ Used only with removals."
          maxLength: 10000
        checks:
          type:
          - array
          - "null"
          description: The available checks. Give either checks or design.
          items:
            $ref: "#/components/schemas/CheckSpec"
          maxItems: 1000
          minItems: 1
        confidence:
          type:
          - number
          - "null"
          format: double
          description: The confidence level of the two-sided confidence bounds that
            determine wear-out and safety limits. The default is 0.9.
          exclusiveMaximum: 1
          exclusiveMinimum: 0
        counting:
          type:
          - string
          - "null"
          description: "How check visits are counted: perYear (the default) counts\
            \ every visit in a year, and withinYear leaves out the visit at the end\
            \ of the year."
          enum:
          - perYear
          - withinYear
          - null
        dateOrder:
          type:
          - string
          - "null"
          description: "The order of day, month and year in dates (dmy, mdy or ymd),\
            \ if the dates do not show it. Used only with removals."
          enum:
          - dmy
          - mdy
          - ymd
          - null
        design:
          anyOf:
          - $ref: "#/components/schemas/DesignSpec"
          - type: "null"
          description: The rules within which the service chooses the check intervals.
            Give either checks or design.
        installed:
          type:
          - array
          - "null"
          description: "The units that are installed at the end of the utilisation.\
            \ They give the ages of the survivors, and the part numbers that are now\
            \ fitted. Used only with removals."
          items:
            $ref: "#/components/schemas/InstalledUnit"
        items:
          type: array
          description: The known facts about each part.
          items:
            $ref: "#/components/schemas/ItemSpec"
          minItems: 1
        logic:
          type:
          - string
          - "null"
          description: "The decision logic: textbook (the default) schedules each\
            \ item by its maintenance strategy, and msg3 schedules it by the task\
            \ type from the simplified MSG-3 logic."
          enum:
          - textbook
          - msg3
          - null
        newAtStart:
          type:
          - boolean
          - "null"
          description: Whether every unit was new at the start of its aircraft's utilisation
            records. Used only with removals; the default is false.
        onlyParts:
          type:
          - array
          - "null"
          description: "The names of the parts whose records are used; by default,\
            \ all parts. Used only with removals."
          items:
            type: string
            maxLength: 10000
          minItems: 1
        parts:
          type:
          - array
          - "null"
          description: "The quantity per aircraft of each part, which is 1 by default.\
            \ Used only with removals."
          items:
            $ref: "#/components/schemas/FittedPart"
        perAircraft:
          type:
          - boolean
          - "null"
          description: "Whether the costs of an item count once for each of its units\
            \ on an aircraft. The default is false, which counts one unit of each\
            \ item. Used only with removals."
        records:
          type:
          - array
          - "null"
          description: "The life records of all parts, including removed units and\
            \ units in service. Alternatively, give removals and utilisation."
          items:
            $ref: "#/components/schemas/PartRemoval"
        removals:
          type:
          - array
          - "null"
          description: Every dated removal in the months that the utilisation covers.
            Life records are derived from the removals in the same way as by /fleet/lives.
          items:
            $ref: "#/components/schemas/DatedRemoval"
        safety:
          anyOf:
          - $ref: "#/components/schemas/SafetySpec"
          - type: "null"
          description: The fault trees and failure conditions whose safety objectives
            the programme must meet.
        searchSeconds:
          type:
          - number
          - "null"
          format: double
          description: "The time limit for finding the cheapest programme and proving\
            \ it optimal, in seconds; used only with safety. The default is 20, and\
            \ at most two thirds of the service's time limit is used."
          exclusiveMinimum: 0
        type:
          type:
          - string
          - "null"
          description: The aircraft type that the plan is for. It is required if the
            list of aircraft has several types. Used only with removals.
          maxLength: 10000
        utilisation:
          type:
          - array
          - "null"
          description: "The flight hours, and optionally cycles, of each aircraft\
            \ in each month. Used only with removals."
          items:
            $ref: "#/components/schemas/MonthFlown"
          minItems: 1
      required:
      - annualHours
      - items
    PlannedItem:
      type: object
      description: "The result for one part, from the analysis of its records to the\
        \ check that it is assigned to."
      properties:
        ageRelated:
          type:
          - boolean
          - "null"
          description: "Whether the records show wear-out, which means that the lower\
            \ confidence bound of the Weibull shape of the part, or of one of its\
            \ failure modes, is above 1. Null if there is no fit."
        annualCost:
          type:
          - number
          - "null"
          format: double
          description: "The annual cost of the item at its assigned interval, in the\
            \ request's currency. Null if the item is not scheduled."
        category:
          type:
          - integer
          - "null"
          format: int32
          description: "The failure effect category in the style of MSG-3: 5 is evident\
            \ safety, 6 is evident operational, 7 is evident economic, 8 is hidden\
            \ safety and 9 is hidden non-safety."
        check:
          type:
          - string
          - "null"
          description: The name of the check to which the item's task was assigned.
            Null if the item is not scheduled.
        combined:
          anyOf:
          - $ref: "#/components/schemas/Law"
          - type: "null"
          description: "The combined life distribution of the competing failure modes,\
            \ if it is used instead of the single Weibull fit."
        eventRate:
          type:
          - number
          - "null"
          format: double
          description: "The upper confidence bound of the item's failure rate, per\
            \ flight hour. Given if the fault tree event with the same name uses it\
            \ as its rate."
        evidence:
          type: string
          description: "What the part's records allowed: fitted if a life distribution\
            \ was fitted, and otherwise tooLittleData or noRecords."
          enum:
          - fitted
          - tooLittleData
          - noRecords
        failures:
          type: integer
          format: int64
          description: The number of failures in the part's records.
        fit:
          anyOf:
          - $ref: "#/components/schemas/FittedLaw"
          - type: "null"
          description: "The Weibull distribution fitted to the part's records, with\
            \ ages in hours. Null if there is not enough data."
        governedBy:
          type:
          - string
          - "null"
          description: "The kind of limit that the item reaches first: hours, cycles\
            \ or days."
          enum:
          - hours
          - cycles
          - days
          - null
        hold:
          anyOf:
          - $ref: "#/components/schemas/Hold"
          - type: "null"
          description: "For a task that finds hidden failures, the reason why it is\
            \ not in a check with a longer interval."
        interval:
          type:
          - number
          - "null"
          format: double
          description: "The interval assigned to the item's task, in hours. Null if\
            \ the item is not scheduled."
        limit:
          type:
          - number
          - "null"
          format: double
          description: "The longest allowed task interval of the item, in hours. Null\
            \ if the item has no limit."
        modes:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/FittedMode"
          description: "The life distribution of each failure mode, if the part's\
            \ records name failure modes."
        name:
          type: string
          description: The name of the part.
        outcome:
          type: string
          description: "The scheduling result: scheduled, noTaskNeeded, notScheduled\
            \ if the part needs a task but has none, or notInItems if the part has\
            \ records but is not in the item table."
          enum:
          - scheduled
          - noTaskNeeded
          - notScheduled
          - notInItems
        pastHardTime:
          type:
          - array
          - "null"
          description: "The installed units that are already older than the item's\
            \ interval, the oldest first. Null unless the item has a hard time and\
            \ the request has dated removals."
          items:
            $ref: "#/components/schemas/UnitPastHardTime"
        reasons:
          type: array
          description: "An explanation of each step of the decision for this part,\
            \ as sentences for a report."
          items:
            type: string
        requirement:
          type:
          - string
          - "null"
          description: "Whether the item's required reliability is demonstrated at\
            \ its interval: met or notShown. Null if the item has no required reliability."
          enum:
          - met
          - notShown
          - null
        roundingCost:
          type:
          - number
          - "null"
          format: double
          description: "The extra annual cost of doing the item's task at its assigned\
            \ interval instead of at wantedInterval, in the request's currency. Null\
            \ if the item is not scheduled."
        strategy:
          type:
          - string
          - "null"
          description: "The maintenance strategy of the item: conditionMonitoring,\
            \ onCondition or hardTime. Null for a part that is not in the item table,\
            \ or that the aircraft type does not carry."
          enum:
          - conditionMonitoring
          - onCondition
          - hardTime
          - null
        suspensions:
          type: integer
          format: int64
          description: The number of suspensions in the part's records.
        task:
          type:
          - string
          - "null"
          description: The type of task that a simplified decision logic in the style
            of MSG-3 selects for the item.
          enum:
          - inspection
          - restoration
          - failureFinding
          - redesign
          - none
          - null
        wantedInterval:
          type:
          - number
          - "null"
          format: double
          description: "The interval that the item's task would have if it were scheduled\
            \ on its own, in hours."
      required:
      - evidence
      - failures
      - name
      - outcome
      - reasons
      - suspensions
    PlotBand:
      type: object
      description: "A point on the fitted Weibull line, with its confidence bounds."
      properties:
        lower:
          type:
          - number
          - "null"
          format: double
          description: "The lower confidence bound of the age, in the time unit of\
            \ the records. Null if there is no lower bound."
        probability:
          type: number
          format: double
          description: The fraction of units that have failed at this point of the
            line.
        time:
          type: number
          format: double
          description: "The age by which this fraction of units has failed, in the\
            \ time unit of the records."
        upper:
          type:
          - number
          - "null"
          format: double
          description: "The upper confidence bound of the age, in the time unit of\
            \ the records. Null if there is no upper bound."
      required:
      - probability
      - time
    PlotPoint:
      type: object
      description: "A point on a Weibull plot, either from the records or on a fitted\
        \ curve."
      properties:
        probability:
          type: number
          format: double
          description: The estimated fraction of units that have failed by this age.
        time:
          type: number
          format: double
          description: "The age at this point, in the time unit of the records."
        x:
          type: number
          format: double
          description: "The horizontal plot coordinate, ln(time)."
        "y":
          type: number
          format: double
          description: "The vertical plot coordinate, ln(-ln(1 - probability))."
      required:
      - probability
      - time
      - x
      - "y"
    PoissonAnswer:
      type: object
      description: "The first times at which the number of damage events reaches the\
        \ given probability, in the time unit of the rate."
      properties:
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        atLeast:
          type: number
          format: double
          description: "The first time at which the probability of count or more damage\
            \ events reaches the given value, in the request's time unit."
        curve:
          anyOf:
          - $ref: "#/components/schemas/Curve"
          - type: "null"
          description: "The probabilities of at least count and of exactly count damage\
            \ events over time, if times were given."
        exactly:
          type:
          - number
          - "null"
          format: double
          description: "The first time at which the probability of exactly count damage\
            \ events reaches the given value, in the request's time unit. Null if\
            \ it never does."
        interval:
          type:
          - number
          - "null"
          format: double
          description: "The first time at which the chosen criterion reaches the given\
            \ probability, in the request's time unit. Null if it never does."
        outcome:
          type: string
          description: "Whether the probability of the chosen criterion ever reaches\
            \ the given value: reached or neverReached."
          enum:
          - reached
          - neverReached
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - atLeast
      - outcome
      - warnings
    PoissonRequest:
      type: object
      description: "A Poisson process of damage events, and the probability that a\
        \ given number of them is allowed to reach."
      properties:
        count:
          type: integer
          format: int32
          description: The number of damage events that is considered dangerous.
          minimum: 1
        criterion:
          type:
          - string
          - "null"
          description: "Which probability to use: atLeast (the default) for count\
            \ or more damage events, or exactly for exactly count damage events."
          enum:
          - atLeast
          - exactly
          - null
        grid:
          anyOf:
          - $ref: "#/components/schemas/Grid"
          - type: "null"
          description: "A grid of evenly spaced times, as an alternative to the list\
            \ in times."
        probability:
          type: number
          format: double
          description: The probability of that number of damage events (count) at
            which maintenance is due.
          exclusiveMaximum: 1
          exclusiveMinimum: 0
        rate:
          type: number
          format: double
          description: "The rate of damage events, per time unit."
          exclusiveMinimum: 0
        times:
          type:
          - array
          - "null"
          description: "The times at which to compute the curve, in the request's\
            \ time unit."
          items:
            type: number
            format: double
            minimum: 0
          minItems: 1
      required:
      - count
      - probability
      - rate
    PowerLaw:
      type: object
      description: "The power-law (Crow-AMSAA) model, in which the expected number\
        \ of failures of a unit by age t is (t / scale)^shape."
      properties:
        bounds:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Bounds"
          description: The profile-likelihood confidence bounds of the shape and the
            scale.
        goodnessOfFit:
          type:
          - number
          - "null"
          format: double
          description: The p-value of a goodness-of-fit test; a small value means
            a poor fit. Null if the records do not allow a test.
        logLikelihood:
          type: number
          format: double
          description: The natural logarithm of the likelihood of the fit.
        scale:
          type: number
          format: double
          description: "The scale parameter of the power-law model: the age by which\
            \ one failure is expected, in the time unit of the records."
        shape:
          type: number
          format: double
          description: The shape parameter of the power-law model. A value above 1
            means that failures become more frequent with age.
      required:
      - bounds
      - logLikelihood
      - scale
      - shape
    PreviewAnswer:
      type: object
      description: "A preview of the cells of a table. To see which rows are records\
        \ and what each column means, look at reading in the response of the route\
        \ that uses the table."
      properties:
        alsoHolds:
          type: array
          description: "Further kinds of table that the sheets appear to contain,\
            \ by the name of their upload part: aircraft, installed, events, pireps,\
            \ delays, alertLevels or findings. The tasks of an escalation are called\
            \ proposals here. Later releases may add names."
          items:
            type: string
        delimiter:
          type:
          - string
          - "null"
          description: The character that separates the cells of a text file. Null
            for a workbook.
        holds:
          type: array
          description: "The kinds of table that the file's sheets appear to contain,\
            \ judged by their headers. Other kinds of table are in alsoHolds, or are\
            \ not recognised."
          items:
            type: string
            enum:
            - removals
            - utilisation
            - parts
            - items
            - transitions
        rowCount:
          type: integer
          format: int32
          description: The number of rows of the sheet or text file that are not empty.
        rows:
          type: array
          description: The requested rows of the table.
          items:
            $ref: "#/components/schemas/PreviewRow"
        sheet:
          type:
          - string
          - "null"
          description: The name of the sheet that is shown. Null for a text file.
        sheets:
          type: array
          description: "The names of the visible sheets, if the file is a workbook."
          items:
            type: string
        values:
          type: array
          description: "The distinct texts in each column over all rows, including\
            \ the header. A column with more than 40 distinct texts has none listed."
          items:
            type: array
            items:
              type: string
      required:
      - alsoHolds
      - holds
      - rowCount
      - rows
      - sheets
      - values
    PreviewRow:
      type: object
      description: A row of the table that is not empty.
      properties:
        cells:
          type: array
          description: "The text of each cell in the row, up to the last cell that\
            \ is not empty."
          items:
            type: string
        row:
          type: integer
          format: int32
          description: "The number of the row in the file, counted from 1."
      required:
      - cells
      - row
    ProbabilityBounds:
      type: object
      description: Guaranteed lower and upper bounds of a probability.
      properties:
        lower:
          type: number
          format: double
          description: The guaranteed lower bound of the probability.
        upper:
          type: number
          format: double
          description: The guaranteed upper bound of the probability.
      required:
      - lower
      - upper
    Problem:
      type: object
      description: "The reason why a request failed, as RFC 9457 problem details."
      properties:
        detail:
          type: string
          description: "The cause of the problem, and what to do about it."
        errors:
          type: array
          description: "Each error in the request, with its location."
          items:
            $ref: "#/components/schemas/Fault"
        status:
          type: integer
          format: int32
          description: The HTTP status code.
        title:
          type: string
          description: "The name of the HTTP status, in words."
        type:
          type: string
          description: "The problem type, which is always about:blank. The HTTP status\
            \ identifies the kind of problem."
      required:
      - detail
      - errors
      - status
      - title
      - type
    ProposalSpec:
      type: object
      description: A scheduled task whose interval is to be extended.
      properties:
        acceptable:
          type:
          - number
          - "null"
          format: double
          description: "The highest acceptable probability of a significant finding,\
            \ in place of the request's."
          exclusiveMinimum: 0
        check:
          type:
          - string
          - "null"
          description: The name of the check that the task belongs to.
          maxLength: 10000
        cost:
          type:
          - number
          - "null"
          format: double
          description: "The cost of doing the task once, in the request's currency."
          minimum: 0
        description:
          type:
          - string
          - "null"
          description: What the task is. It is only repeated in the response.
          maxLength: 10000
        finds:
          type:
          - array
          - "null"
          description: The names of the hidden failure events in safety that the task
            finds.
          items:
            type: string
            maxLength: 10000
          maxItems: 1000
        interval:
          type: number
          format: double
          description: "Today's interval, in the task's unit."
          exclusiveMinimum: 0
        mandatory:
          type:
          - boolean
          - "null"
          description: "Whether the task is an airworthiness limitation or a similar\
            \ requirement, which findings cannot change. By default, it is mandatory\
            \ if its name or description has a mark such as ALI, CMR or AD."
        name:
          type: string
          description: "The name or the number of the task, as it is written in the\
            \ findings."
          maxLength: 10000
        proposed:
          type:
          - number
          - "null"
          format: double
          description: "The proposed interval, in the same unit. It must not be shorter\
            \ than today's. Without it, only today's interval is tested, and the task\
            \ holds its check back."
          exclusiveMinimum: 0
        unit:
          type:
          - string
          - "null"
          description: "The unit of both intervals: hours, cycles or days. Findings\
            \ in another unit are refused."
          enum:
          - hours
          - cycles
          - days
          - null
      required:
      - interval
      - name
    ProposedLevel:
      type: object
      description: "An alert level for the coming year, in the form that alertLevels\
        \ accepts."
      properties:
        level:
          type: number
          format: double
          description: "The alert level, in the unit of the rate."
        name:
          type: string
          description: "The name of the part, family, ATA chapter or aircraft type,\
            \ or fleet for a total of the whole fleet."
        subject:
          type: string
          description: The kind of rate.
          enum:
          - interruptions
          - pireps
          - chapter
          - family
          - part
          - allInterruptions
          - allPireps
          - allRemovals
          - aircraft
        type:
          type:
          - string
          - "null"
          description: "The aircraft type of the report that the level is for, or\
            \ fleet for the report of a fleet with several types or with none. Null\
            \ for a total, whose name says that already."
        window:
          type: integer
          format: int32
          description: The length in months of the alert window that the level is
            for.
      required:
      - level
      - name
      - subject
      - window
    Provenance:
      type: object
      description: "What a result was computed from. It contains no date or time,\
        \ so the same request always gives the same provenance."
      properties:
        inputs:
          type: array
          description: "Each uploaded file, or else the request body."
          items:
            $ref: "#/components/schemas/ProvenanceInput"
        options:
          type: object
          additionalProperties: true
          description: "The options of the calculation, with every default filled\
            \ in, and then any given options for reading the files. An option that\
            \ has no default and was not given is left out."
        version:
          type: string
          description: The version of the service.
      required:
      - inputs
      - options
      - version
    ProvenanceInput:
      type: object
      description: One input of a result.
      properties:
        name:
          type: string
          description: "The name of the uploaded file, or body for the request body."
        sha256:
          type: string
          description: "The SHA-256 checksum of its bytes, in hexadecimal. Gzip is\
            \ unpacked first."
      required:
      - name
      - sha256
    ProvisioningAnswer:
      type: object
      description: "The spares for next year, what to buy first, and the shop bill."
      properties:
        annualRepairCost:
          anyOf:
          - $ref: "#/components/schemas/ShopBill"
          - type: "null"
          description: Next year's shop bill. Null if no part has a repairCost.
        asOf:
          type:
          - string
          - "null"
          description: The last month of the records that were used. Null without
            records.
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        curve:
          type: array
          description: "The least expected backorders against the investment, from\
            \ the units on hand upwards, in at most 200 points. Empty if no part has\
            \ a price."
          items:
            $ref: "#/components/schemas/CurvePoint"
        expectedBackorders:
          type: number
          format: double
          description: "The sum of the expected backorders of all parts, each at its\
            \ busiest time."
        gap:
          type:
          - number
          - "null"
          format: double
          description: "The largest share by which the expected backorders could be\
            \ lower, for the same budget. It is 0 if provenOptimal is true, and null\
            \ without a budget."
        investment:
          type:
          - number
          - "null"
          format: double
          description: The value of the recommended stocks of the parts that have
            a price. Null if no part has one.
        leftOut:
          type: object
          additionalProperties:
            type: string
          description: "Why a part has no stock, by its name. These parts are not\
            \ in any total."
        parts:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/PartStock"
          description: "The spares of each part or family, by its name."
        provenOptimal:
          type:
          - boolean
          - "null"
          description: Whether it is proven that the budget cannot buy stocks with
            fewer expected backorders. Null without a budget.
        provenance:
          $ref: "#/components/schemas/Provenance"
          description: "The version of the service, the checksums of the inputs, and\
            \ the options that were used."
        purchaseCost:
          type:
          - number
          - "null"
          format: double
          description: "The cost of the units to buy, which is the investment if no\
            \ units are on hand. Null if no part has a price."
        purchases:
          type: array
          description: "The units to buy, with those first that avoid the most backorders\
            \ for their price. Parts without a price come last."
          items:
            $ref: "#/components/schemas/Purchase"
        reading:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/FileReading"
          description: "How each uploaded table was read, by table name. Empty for\
            \ a JSON request."
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - curve
      - expectedBackorders
      - leftOut
      - parts
      - provenance
      - purchases
      - reading
      - warnings
    ProvisioningRequest:
      type: object
      description: "The parts to stock, with their demands or with the fleet's records."
      properties:
        aircraft:
          type:
          - array
          - "null"
          description: "Every aircraft of the fleet, with its type. It is needed if\
            \ the types carry different parts."
          items:
            $ref: "#/components/schemas/ListedAircraft"
        asOf:
          type:
          - string
          - "null"
          description: "The last month whose records are used, such as 2025-03. By\
            \ default, all months are used."
          maxLength: 10000
        budget:
          type:
          - number
          - "null"
          format: double
          description: "The money for buying spares, beyond the units on hand. With\
            \ it, the stocks are those with the fewest expected backorders, and every\
            \ part needs a price."
          maximum: 1000000000000000
          minimum: 0
        dateOrder:
          type:
          - string
          - "null"
          description: "The order of day, month and year in dates: dmy, mdy or ymd.\
            \ It is needed only if the dates do not show whether 03/04 is in March\
            \ or in April."
          enum:
          - dmy
          - mdy
          - ymd
          - null
        growth:
          type:
          - number
          - "null"
          format: double
          description: "Next year's flying, as a multiple of the present flying. With\
            \ records, the present flying is that of today's aircraft in the last\
            \ twelve months. The default is 1."
          exclusiveMinimum: 0
          maximum: 100
        installed:
          type:
          - array
          - "null"
          description: The units that are installed at the end of the utilisation.
            They give the quantities that the parts do not.
          items:
            $ref: "#/components/schemas/InstalledUnit"
        onlyParts:
          type:
          - array
          - "null"
          description: "The names of the parts or families to stock; by default, all\
            \ parts."
          items:
            type: string
            maxLength: 10000
          minItems: 1
        parts:
          type: array
          description: "The parts, each with its turnaroundDays, and optionally its\
            \ price, repairCost, onHand and demandPerYear."
          items:
            $ref: "#/components/schemas/FittedPart"
          minItems: 1
        protection:
          type:
          - number
          - "null"
          format: double
          description: The required probability that a part's stock covers its units
            that are away for repair. The default is 0.95.
          exclusiveMaximum: 1
          exclusiveMinimum: 0
        removals:
          type:
          - array
          - "null"
          description: Every removal in the months that the utilisation covers. It
            is required unless every part has a demandPerYear.
          items:
            $ref: "#/components/schemas/DatedRemoval"
        type:
          type:
          - string
          - "null"
          description: "The aircraft type to which the records are limited. By default,\
            \ all aircraft are included."
          maxLength: 10000
        utilisation:
          type:
          - array
          - "null"
          description: The flight hours of each aircraft in each month. It is required
            with the removals.
          items:
            $ref: "#/components/schemas/MonthFlown"
          minItems: 1
      required:
      - parts
    Purchase:
      type: object
      description: Some units of one part to buy.
      properties:
        backordersAvoided:
          type: number
          format: double
          description: The decrease of the expected backorders that these units bring.
        cost:
          type:
          - number
          - "null"
          format: double
          description: The price of these units. Null if the part has no price.
        part:
          type: string
          description: The name of the part or the family.
        totalCost:
          type:
          - number
          - "null"
          format: double
          description: The cost of this purchase and all earlier ones. Null if the
            part has no price.
        units:
          type: integer
          format: int64
          description: The number of units.
      required:
      - backordersAvoided
      - part
      - units
    RateEstimate:
      type: object
      description: "An estimate of a constant rate per time unit, with its two-sided\
        \ confidence bounds."
      properties:
        estimate:
          type: number
          format: double
          description: "The estimated rate per time unit: the number of events divided\
            \ by the total observed time."
        lower:
          type: number
          format: double
          description: "The lower confidence bound of the rate, per time unit. It\
            \ is 0 if there were no events."
        per1000:
          type: number
          format: double
          description: "The estimated rate per 1,000 time units."
        upper:
          type: number
          format: double
          description: "The upper confidence bound of the rate, per time unit."
      required:
      - estimate
      - lower
      - per1000
      - upper
    RateFigures:
      type: object
      description: "The rate of some events: pilot reports or unscheduled removals\
        \ per 1,000 flight hours, or interruptions per 100 cycles."
      properties:
        alert:
          $ref: "#/components/schemas/Alert"
          description: The comparison of the rate in the alert window with its alert
            level.
        count:
          type: integer
          format: int64
          description: The number of events in all months of the report.
        dispersion:
          type: number
          format: double
          description: "How strongly the events come in clusters on single aircraft:\
            \ the variance of their count, divided by that of independent events.\
            \ It is at least 1. Removals are assumed to be independent, so it is 1\
            \ for them."
        months:
          type:
          - array
          - "null"
          description: The figures of each month of the report. Null if the request
            left them out.
          items:
            $ref: "#/components/schemas/RateMonth"
        periods:
          $ref: "#/components/schemas/RatePeriods"
          description: "The figures of the last 1, 3 and 12 months."
        title:
          type:
          - string
          - "null"
          description: "The title of the ATA chapter, if the rate is that of a chapter\
            \ with a usual title."
        trend:
          $ref: "#/components/schemas/Trend"
          description: The trend of the rate over all months that the events cover.
      required:
      - alert
      - count
      - dispersion
      - periods
      - trend
    RateMonth:
      type: object
      description: The figures of one month.
      properties:
        count:
          type: integer
          format: int64
          description: The number of events in this month.
        month:
          type: string
          description: "The month, in the form 2025-03."
        rate:
          type:
          - number
          - "null"
          format: double
          description: "The rate in this month. Null if the month has no hours or\
            \ cycles, or if the events do not cover it."
        threeMonthRate:
          type:
          - number
          - "null"
          format: double
          description: The rate over this month and the two months before it. Null
            if it is not known for all three.
      required:
      - count
      - month
    RatePeriod:
      type: object
      description: The figures of one period.
      properties:
        count:
          type: integer
          format: int64
          description: The number of events.
        rate:
          type:
          - number
          - "null"
          format: double
          description: "The rate. Null if the period has no hours or cycles, or if\
            \ the events do not cover it."
      required:
      - count
    RatePeriods:
      type: object
      description: The figures of the periods that end with the last month of the
        report.
      properties:
        month:
          $ref: "#/components/schemas/RatePeriod"
          description: The last month.
        quarter:
          $ref: "#/components/schemas/RatePeriod"
          description: The last 3 months.
        year:
          $ref: "#/components/schemas/RatePeriod"
          description: The last 12 months.
      required:
      - month
      - quarter
      - year
    RecordSpan:
      type: object
      description: "The records of one kind in a request, for all months and all aircraft\
        \ types."
      properties:
        count:
          type: integer
          format: int64
          description: "The number of records, including scheduled removals and short\
            \ delays."
        first:
          type: string
          description: The date of the earliest record.
        kind:
          type: string
          description: "The kind of record: removal, or a kind of event."
        last:
          type: string
          description: The date of the latest record.
      required:
      - count
      - first
      - kind
      - last
    Recurrence:
      type: object
      description: "A failure of a repairable unit, or the end of its observation."
      properties:
        entry:
          type:
          - number
          - "null"
          format: double
          description: "The age from which the unit was observed, in the time unit\
            \ of the records. It is enough to give it in one record of the unit. The\
            \ default is 0."
          minimum: 0
        status:
          type: string
          description: "The kind of record: failure, or end for the last age at which\
            \ the unit was observed. If a unit has no end record, its observation\
            \ ends at its last failure."
          enum:
          - failure
          - end
        time:
          type: number
          format: double
          description: "The total age of the unit since new, in the time unit of the\
            \ records. It is not the time since the last failure."
          minimum: 0
        unit:
          type: string
          description: The name or serial number of the unit.
          maxLength: 10000
      required:
      - status
      - time
      - unit
    RecurrentAnswer:
      type: object
      description: How often repairable units fail as they get older. Times are in
        the time unit of the records.
      properties:
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        confidence:
          type: number
          format: double
          description: The confidence level of the two-sided confidence bounds and
            of the trend test.
        exposure:
          type: number
          format: double
          description: "The total observed operating time of all units, in the time\
            \ unit of the records."
        failures:
          type: integer
          format: int64
          description: The total number of failures of all units.
        laplace:
          type:
          - number
          - "null"
          format: double
          description: "The Laplace trend test statistic, which is standard normal\
            \ for a constant failure rate and positive for an increasing one. Null\
            \ if there is no failure to test."
        meanCumulative:
          type: array
          description: "The mean cumulative function: the mean number of failures\
            \ per unit, at each failure age."
          items:
            $ref: "#/components/schemas/MeanStep"
        notFitted:
          type:
          - string
          - "null"
          description: The reason why the power-law model could not be fitted. Null
            if it was fitted.
        powerLaw:
          anyOf:
          - $ref: "#/components/schemas/PowerLaw"
          - type: "null"
          description: The fitted power-law (Crow-AMSAA) model. Null if its likelihood
            has no maximum.
        reading:
          anyOf:
          - $ref: "#/components/schemas/FileReading"
          - type: "null"
          description: How the uploaded file was read. Null for a JSON request.
        trend:
          type: string
          description: "The result of the Laplace trend test for the failure rate:\
            \ increasing, decreasing, or notShown if there is no significant trend.\
            \ If some unit has an entry age, the bounds of the power-law shape decide\
            \ instead."
          enum:
          - increasing
          - decreasing
          - notShown
        units:
          type: integer
          format: int32
          description: The number of units that were observed.
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - confidence
      - exposure
      - failures
      - meanCumulative
      - trend
      - units
      - warnings
    RecurrentRequest:
      type: object
      description: "The failure records of repairable units, which are repaired and\
        \ not replaced."
      properties:
        confidence:
          type:
          - number
          - "null"
          format: double
          description: The confidence level of the two-sided confidence bounds and
            of the trend test. The default is 0.9.
          exclusiveMaximum: 1
          exclusiveMinimum: 0
        records:
          type: array
          description: "One record for each failure, and one for the end of each unit's\
            \ observation. The ages can be in any time unit, but it must be the same\
            \ in all records."
          items:
            $ref: "#/components/schemas/Recurrence"
          minItems: 1
      required:
      - records
    Regression:
      type: object
      description: A Weibull distribution whose scale depends on the covariates. The
        natural logarithm of the scale is the intercept plus each coefficient times
        its covariate.
      properties:
        distribution:
          anyOf:
          - $ref: "#/components/schemas/Law"
          - type: "null"
          description: "The life distribution at the values given in at, in the form\
            \ that the interval routes accept. Null without at."
        effects:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Effect"
          description: "The effect of each number by its name, and of each value of\
            \ a text except its reference value, as name=value."
        intercept:
          type: number
          format: double
          description: The natural logarithm of the scale where each number is 0 and
            each text has its reference value.
        logLikelihood:
          type: number
          format: double
          description: The natural logarithm of the likelihood of the fit.
        meanResidualLife:
          type:
          - number
          - "null"
          format: double
          description: "The mean further life under that distribution of a unit that\
            \ has reached the age given in survived, in the time unit of the records.\
            \ Null without at or survived."
        references:
          type: object
          additionalProperties:
            type: string
          description: "The reference value of each text, which is its alphabetically\
            \ first value."
        reliability:
          type: array
          description: "The reliability of that distribution at each requested age,\
            \ with profile-likelihood confidence bounds. Empty without at."
          items:
            $ref: "#/components/schemas/Reliability"
        scaleBounds:
          anyOf:
          - $ref: "#/components/schemas/Bounds"
          - type: "null"
          description: "The profile-likelihood confidence bounds of the scale of that\
            \ distribution, in the time unit of the records."
        shape:
          type: number
          format: double
          description: "The Weibull shape, which is the same for all values of the\
            \ covariates."
        shapeBounds:
          $ref: "#/components/schemas/Bounds"
          description: The profile-likelihood confidence bounds of the shape.
      required:
      - effects
      - intercept
      - logLikelihood
      - references
      - reliability
      - shape
      - shapeBounds
    Reliability:
      type: object
      description: "The probability that a unit reaches a given age without failure,\
        \ starting from new or from the age given in survived."
      properties:
        age:
          type: number
          format: double
          description: "The age at which the reliability is evaluated, in the time\
            \ unit of the records."
        estimate:
          type:
          - number
          - "null"
          format: double
          description: The estimated probability of reaching this age without failure.
            Null for a fit with a known shape if the records contain no failures.
        failureProbability:
          type:
          - number
          - "null"
          format: double
          description: "The probability of failure by this age, which is 1 minus the\
            \ reliability. It keeps its full precision even when it is very small."
        failureProbabilityBounds:
          $ref: "#/components/schemas/Bounds"
          description: The confidence bounds of the probability of failure.
        lower:
          type: number
          format: double
          description: The lower confidence bound of the reliability.
        upper:
          type: number
          format: double
          description: The upper confidence bound of the reliability.
      required:
      - age
      - failureProbabilityBounds
      - lower
      - upper
    ReliabilityAnswer:
      type: object
      description: "The fleet reliability report. Removal rates are unscheduled removals\
        \ per 1,000 unit hours for a part, and per 1,000 aircraft flight hours for\
        \ an ATA chapter or an aircraft."
      properties:
        aircraft:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/RemovalFigures"
          description: "The removal statistics of each aircraft that has flown by\
            \ the last month of the report, by aircraft name. Empty if the request\
            \ has events but no removals."
        alertStatus:
          type: array
          description: "Every rate that is in alert, and then every other rate that\
            \ was in alert a month earlier."
          items:
            $ref: "#/components/schemas/AlertStatus"
        alerts:
          type: array
          description: "The names of the parts and families that have an alert, with\
            \ the lowest pValue first."
          items:
            type: string
        asOf:
          type: string
          description: The last month that the report covers.
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        baseline:
          type: integer
          format: int32
          description: "The length of the baseline period, in months. The baseline\
            \ comes immediately before the alert window."
        chapters:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/RemovalFigures"
          description: "The removal statistics of each ATA chapter, by chapter number."
        definitions:
          type: array
          description: The definitions that the report used.
          items:
            $ref: "#/components/schemas/Definition"
        families:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/RemovalFigures"
          description: "The removal statistics of each family of part numbers, by\
            \ family name. The alert, the trend and the spares are given for the family,\
            \ and not for its members in parts."
        from:
          type: string
          description: The first month that the totals and the trends cover.
        interruptions:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/RateFigures"
          description: "The delays, cancellations, diversions and turnbacks of each\
            \ ATA chapter per 100 cycles, by chapter number."
        method:
          type: string
          description: The method that was used to set the alert levels.
          enum:
          - exact
          - poisson
          - meanPlusSigma
        operations:
          $ref: "#/components/schemas/OperatingFigures"
          description: "The flying, the dispatch reliability and the total rates of\
            \ all aircraft in the report."
        parts:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/RemovalFigures"
          description: "The removal statistics of each part, by part name."
        pireps:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/RateFigures"
          description: "The pilot reports of each ATA chapter per 1,000 flight hours,\
            \ by chapter number."
        proposedLevels:
          type: array
          description: "Alert levels for the coming year, computed from the last months.\
            \ After approval, send them as alertLevels. A level includes any increase\
            \ in those months, so check the alert and the trend of its rate first."
          items:
            $ref: "#/components/schemas/ProposedLevel"
        provenance:
          $ref: "#/components/schemas/Provenance"
          description: "The version of the service, the checksums of the inputs, and\
            \ the options that were used."
        reading:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/FileReading"
          description: "How each uploaded table was read, by table name. Empty for\
            \ a JSON request."
        records:
          type: array
          description: "The number and the first and last date of the records of each\
            \ kind, so that a reader can see what they cover."
          items:
            $ref: "#/components/schemas/RecordSpan"
        repeatDefects:
          type: array
          description: "The repeat defects in all months of the report, sorted by\
            \ their first date, aircraft and ATA code."
          items:
            $ref: "#/components/schemas/RepeatDefect"
        types:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/OperatingFigures"
          description: "The same for each aircraft type, by its name. Empty if the\
            \ aircraft have no types."
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
        window:
          type: integer
          format: int32
          description: "The length of the alert window, in months. The window ends\
            \ with the month asOf."
      required:
      - aircraft
      - alertStatus
      - alerts
      - asOf
      - assumptions
      - baseline
      - chapters
      - definitions
      - families
      - from
      - interruptions
      - method
      - operations
      - parts
      - pireps
      - proposedLevels
      - provenance
      - reading
      - records
      - repeatDefects
      - types
      - warnings
      - window
    ReliabilityRequest:
      type: object
      description: "An operator's removals, technical events and utilisation, with\
        \ the settings of the reliability report."
      properties:
        aircraft:
          type:
          - array
          - "null"
          description: "Every aircraft of the fleet, with its type and base. It is\
            \ needed if the types carry different parts."
          items:
            $ref: "#/components/schemas/ListedAircraft"
        alert:
          anyOf:
          - $ref: "#/components/schemas/AlertSpec"
          - type: "null"
          description: The settings that determine the alert levels.
        alertLevels:
          type:
          - array
          - "null"
          description: The approved alert levels. Each replaces the computed level
            of one rate.
          items:
            $ref: "#/components/schemas/ApprovedLevel"
        allowForClusters:
          type:
          - boolean
          - "null"
          description: "Whether the alerts and trends of pilot reports and interruptions\
            \ allow for events that come in clusters, as the reports of a repeat defect\
            \ do. The default is false, which gives a warning where a cluster could\
            \ explain an alert or a trend."
        asOf:
          type:
          - string
          - "null"
          description: "The last month of the report, such as 2025-03. The default\
            \ is the last month of the utilisation."
          maxLength: 10000
        baseline:
          type:
          - integer
          - "null"
          format: int32
          description: "The length in months of the baseline period, which comes immediately\
            \ before the alert window and sets the alert level. The default is 12."
          maximum: 1200
          minimum: 1
        dateOrder:
          type:
          - string
          - "null"
          description: "The order of day, month and year in dates: dmy, mdy or ymd.\
            \ It is needed only if the dates do not show whether 03/04 is in March\
            \ or in April."
          enum:
          - dmy
          - mdy
          - ymd
          - null
        delayMinutes:
          type:
          - number
          - "null"
          format: double
          description: A delay counts if it is longer than this many minutes. The
            default is 15.
          minimum: 0
        events:
          type:
          - array
          - "null"
          description: "The pilot reports, maintenance reports, delays, cancellations,\
            \ diversions and turnbacks. All must have a technical cause."
          items:
            $ref: "#/components/schemas/TechnicalEvent"
        eventsComplete:
          type:
          - boolean
          - "null"
          description: "Whether the events are known to be complete for all months\
            \ of the utilisation. The default is false, which gives no rates for months\
            \ in which a log seems to be missing."
        installed:
          type:
          - array
          - "null"
          description: "The units that are installed at the end of the utilisation.\
            \ They give the ages of the survivors, and the part numbers that are now\
            \ fitted."
          items:
            $ref: "#/components/schemas/InstalledUnit"
        months:
          type:
          - boolean
          - "null"
          description: Whether to include the statistics for each month. Set it to
            false to leave them out.
        onlyParts:
          type:
          - array
          - "null"
          description: "The names of the parts or families to report; by default,\
            \ all parts. The results for chapters and aircraft always include every\
            \ part."
          items:
            type: string
            maxLength: 10000
          minItems: 1
        parts:
          type:
          - array
          - "null"
          description: "Information about the parts, such as the quantity per aircraft.\
            \ A part that is not listed has a quantity of 1."
          items:
            $ref: "#/components/schemas/FittedPart"
        protection:
          type:
          - number
          - "null"
          format: double
          description: The required probability that the stock of spares is sufficient.
            The default is 0.95.
          exclusiveMaximum: 1
          exclusiveMinimum: 0
        removals:
          type:
          - array
          - "null"
          description: Every removal in the months that the utilisation covers. It
            is required unless events are given.
          items:
            $ref: "#/components/schemas/DatedRemoval"
        repeat:
          anyOf:
          - $ref: "#/components/schemas/RepeatSpec"
          - type: "null"
          description: The definition of a repeat defect.
        skipEventsWithoutFlying:
          type:
          - boolean
          - "null"
          description: "Whether to leave out the events in months in which their aircraft\
            \ has no flight hours, such as reports from a heavy check. The default\
            \ is false, which refuses them."
        type:
          type:
          - string
          - "null"
          description: "The aircraft type to which the result is limited. By default,\
            \ all aircraft are included."
          maxLength: 10000
        utilisation:
          type: array
          description: "The flight hours, and optionally cycles, of each aircraft\
            \ in each month."
          items:
            $ref: "#/components/schemas/MonthFlown"
          minItems: 1
        window:
          type:
          - integer
          - "null"
          format: int32
          description: "The length of the alert window in months, ending with the\
            \ month asOf. The default is 3."
          maximum: 1200
          minimum: 1
      required:
      - utilisation
    Removal:
      type: object
      description: "A life record: a removed unit, or a unit that is still in service."
      properties:
        count:
          type:
          - integer
          - "null"
          format: int64
          description: The number of units that this record represents. The default
            is 1.
          minimum: 0
        covariates:
          type:
          - object
          - "null"
          additionalProperties:
            description: A number or a text.
          description: "The conditions on which the life may depend, by name, such\
            \ as a temperature or a supplier. Each is a number or a text. If one record\
            \ has them, all records need the same names."
          maxProperties: 100
        entry:
          type:
          - number
          - "null"
          format: double
          description: "The age at which observation of the unit began, in the time\
            \ unit of the records. The default is 0."
          minimum: 0
        lastGood:
          type:
          - number
          - "null"
          format: double
          description: "For a failure found at an inspection, the last age at which\
            \ the unit was known to be working, in the time unit of the records. Use\
            \ 0 if the unit was never seen working."
          minimum: 0
        mode:
          type:
          - string
          - "null"
          description: The failure mode of the unit. Give it if the failure modes
            should be analysed separately.
          maxLength: 10000
        part:
          type:
          - string
          - "null"
          description: "The name of the part, if the records cover several different\
            \ parts."
          maxLength: 10000
        status:
          type: string
          description: "The status of the unit: failure, or suspension if the unit\
            \ had not failed."
          enum:
          - failure
          - suspension
        time:
          type: number
          format: double
          description: "The age of the unit at failure, or the age that it reached\
            \ without failure, in the time unit of the records."
          minimum: 0
      required:
      - status
      - time
    RemovalFigures:
      type: object
      description: "The removal statistics of a part, a family, an ATA chapter or\
        \ an aircraft."
      properties:
        alert:
          $ref: "#/components/schemas/Alert"
          description: The comparison of the removal rate in the alert window with
            the rate in the baseline period.
        base:
          type:
          - string
          - "null"
          description: "For an aircraft, its base in the list of aircraft."
        convenience:
          type: integer
          format: int64
          description: "The number of robberies and swaps, which are counted as neither\
            \ scheduled nor unscheduled."
        family:
          type:
          - string
          - "null"
          description: "For a member of a family, the name of that family."
        months:
          type:
          - array
          - "null"
          description: "The statistics for each month of the report. Null if the request\
            \ left them out, or if unitHours is null."
          items:
            $ref: "#/components/schemas/MonthFigures"
        mtbf:
          type:
          - number
          - "null"
          format: double
          description: "The mean time between failures (MTBF), in hours: unitHours\
            \ divided by the number of unscheduled removals, excluding those with\
            \ no fault found. Null if there are no such removals."
        mtbur:
          type:
          - number
          - "null"
          format: double
          description: "The mean time between unscheduled removals (MTBUR), in hours:\
            \ unitHours divided by the number of unscheduled removals. Null if there\
            \ are no unscheduled removals."
        noFaultFound:
          type: integer
          format: int64
          description: The number of unscheduled removals for which the shop found
            no fault.
        pending:
          type: integer
          format: int64
          description: The number of unscheduled removals that await their shop finding.
            They count as failures in mtbf.
        periods:
          $ref: "#/components/schemas/RemovalPeriods"
          description: "The statistics of the last 1, 3 and 12 months."
        rate:
          type:
          - number
          - "null"
          format: double
          description: "Unscheduled removals per 1,000 unit hours (unitHours), over\
            \ all months of the report. Null if there are no hours."
        scheduled:
          type: integer
          format: int64
          description: The number of scheduled removals.
        spares:
          type:
          - integer
          - "null"
          format: int64
          description: "The number of spare units that covers the part's scheduled\
            \ and unscheduled removals during one turnaround time, at the busiest\
            \ time of next year. It is the stock that /fleet/provisioning gives. Null\
            \ if the part has no turnaroundDays."
        title:
          type:
          - string
          - "null"
          description: "For an ATA chapter, its usual title."
        trend:
          $ref: "#/components/schemas/Trend"
          description: The trend of the unscheduled removal rate over all months of
            the report.
        type:
          type:
          - string
          - "null"
          description: "For an aircraft, its type in the list of aircraft."
        unitHours:
          type:
          - number
          - "null"
          format: double
          description: "For a part, the aircraft flight hours multiplied by the quantity\
            \ per aircraft. For a chapter or an aircraft, the aircraft flight hours.\
            \ It is null only for a member of a family, if the records do not show\
            \ which part number was installed."
        unscheduled:
          type: integer
          format: int64
          description: The number of unscheduled removals.
      required:
      - alert
      - convenience
      - noFaultFound
      - pending
      - periods
      - scheduled
      - trend
      - unscheduled
    RemovalPeriod:
      type: object
      description: The removal statistics of one period.
      properties:
        mtbur:
          type:
          - number
          - "null"
          format: double
          description: "The mean time between unscheduled removals, in hours. Null\
            \ if there are none."
        rate:
          type:
          - number
          - "null"
          format: double
          description: "Unscheduled removals per 1,000 unit hours. Null if the period\
            \ has no hours."
        unitHours:
          type:
          - number
          - "null"
          format: double
          description: The unit hours in the period (aircraft flight hours for a chapter
            or an aircraft). Null if they are not known.
        unscheduled:
          type: integer
          format: int64
          description: The number of unscheduled removals in the period.
      required:
      - unscheduled
    RemovalPeriods:
      type: object
      description: The removals in the periods that end with the last month of the
        report.
      properties:
        month:
          $ref: "#/components/schemas/RemovalPeriod"
          description: The last month.
        quarter:
          $ref: "#/components/schemas/RemovalPeriod"
          description: The last 3 months.
        year:
          $ref: "#/components/schemas/RemovalPeriod"
          description: The last 12 months.
      required:
      - month
      - quarter
      - year
    RepeatDefect:
      type: object
      description: "A defect that was reported again and again on one aircraft, by\
        \ pilots or by maintenance staff."
      properties:
        aircraft:
          type: string
          description: The name of the aircraft.
        ata:
          type: string
          description: "The first four digits of the ATA code, in the form 36-11."
        count:
          type: integer
          format: int32
          description: The number of different days with a report.
        first:
          type: string
          description: The date of the first report.
        last:
          type: string
          description: The date of the last report.
        title:
          type:
          - string
          - "null"
          description: "The title of the ATA chapter, if it has a usual one."
      required:
      - aircraft
      - ata
      - count
      - first
      - last
    RepeatSpec:
      type: object
      description: The definition of a repeat defect.
      properties:
        count:
          type:
          - integer
          - "null"
          format: int32
          description: The number of different days on which a defect must be reported.
            The default is 3.
          maximum: 1000
          minimum: 2
        days:
          type:
          - integer
          - "null"
          format: int32
          description: The largest number of days from the first of those reports
            to the last. The default is 15.
          maximum: 36500
          minimum: 1
    RewardSpec:
      type: object
      description: "Rewards, such as costs, that are attached to the states and transitions\
        \ of a graph. If several apply, they are added together."
      properties:
        states:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
          description: "The reward per time unit spent in each state or group, by\
            \ name."
        transitions:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
          description: "The reward for each occurrence of a transition, by transition\
            \ label. A transition without a label is written as from->to, with the\
            \ names of its two states."
    RewardTotals:
      type: object
      description: The expected totals of one reward.
      properties:
        cumulative:
          type:
          - array
          - "null"
          description: The expected total of the reward from time 0 to each time.
            Given if the analyses include availability.
          items:
            type: number
            format: double
        longRun:
          type:
          - number
          - "null"
          format: double
          description: The expected reward per time unit in the long run. Given if
            the analyses include steadyState.
        untilDown:
          type:
          - number
          - "null"
          format: double
          description: "The expected total of the reward until the system first enters\
            \ a down state. Given if the analyses include mttf, and null if the system\
            \ may never fail."
    RiskLimits:
      type: object
      description: "The specific risk limits, which apply to the minimal cut sets\
        \ that consist of one evident and one hidden failure."
      properties:
        latency:
          type:
          - number
          - "null"
          format: double
          description: "The highest allowed latency: the probability that the hidden\
            \ failures that form a cut set with one evident failure are present. The\
            \ default is 1e-3."
          exclusiveMinimum: 0
        residual:
          type:
          - number
          - "null"
          format: double
          description: "The highest allowed residual risk: the probability of the\
            \ failure condition per flight hour after a hidden failure has occurred.\
            \ The default is 1e-5."
          exclusiveMinimum: 0
    Rogue:
      type: object
      description: "A rogue unit, which comes off far more often than other units\
        \ do in the same conditions."
      properties:
        expected:
          type: number
          format: double
          description: The unscheduled removals that another unit would be expected
            to have in the same installations.
        history:
          type: array
          description: "Its installations, in their order."
          items:
            $ref: "#/components/schemas/Installation"
        noFaultFound:
          type: integer
          format: int64
          description: The number of those removals after which no fault was found.
        pValue:
          type: number
          format: double
          description: The probability that a normal unit has at least this share
            of the removals. It is not corrected for the number of units.
        serial:
          type: string
          description: The serial number of the unit.
        unitHours:
          type: number
          format: double
          description: The flight hours of all its installations.
        unscheduled:
          type: integer
          format: int64
          description: The number of its unscheduled removals.
      required:
      - expected
      - history
      - noFaultFound
      - pValue
      - serial
      - unitHours
      - unscheduled
    RootDiagnostics:
      type: object
      description: "How close the graph is to having a repeated root, at which the\
        \ textbook formulas become 0/0."
      properties:
        rootGap:
          type:
          - number
          - "null"
          format: double
          description: "The smallest distance between two roots, divided by the larger\
            \ of their absolute values. It is 0 for a repeated root, and null if there\
            \ is only one root."
        roots:
          type: string
          description: "The kind of the characteristic roots: the first of repeated,\
            \ nearlyRepeated and complex that applies, and otherwise distinct."
          enum:
          - distinct
          - nearlyRepeated
          - repeated
          - complex
      required:
      - roots
    SafetySpec:
      type: object
      description: "The fault trees and safety objectives that a programme must meet,\
        \ in the form of an assessment request without solveFor, solveDeferral, uncertainty\
        \ and analyses. Rates are per flight hour, and times are in flight hours."
      properties:
        commonCauseGroups:
          type:
          - array
          - "null"
          description: The groups of events that can fail together from a common cause.
            All members of a group must be found by the same tasks.
          items:
            $ref: "#/components/schemas/CommonCauseSpec"
        deferredTogether:
          type:
          - array
          - "null"
          description: "The lists of events that the minimum equipment list allows\
            \ to be deferred at the same time. Every subset of a list is assessed.\
            \ By default, only one event is deferred at a time."
          items:
            type: array
            items:
              type: string
              maxLength: 10000
            maxItems: 10
            minItems: 2
          maxItems: 1000
        events:
          type: array
          description: "The basic events of the fault trees. An event that a task\
            \ finds needs no inspectionInterval, and in a plan an event of an item\
            \ needs no rate."
          items:
            $ref: "#/components/schemas/EventSpec"
          minItems: 1
        flightHours:
          type: number
          format: double
          description: "The duration of one flight, in hours."
          exclusiveMinimum: 0
        gates:
          type: array
          description: "The gates of the fault tree, in any order."
          items:
            $ref: "#/components/schemas/GateSpec"
        norms:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
            exclusiveMinimum: 0
          description: "The safety objectives: the highest allowed probability per\
            \ flight hour for each severity class. The defaults are 1e-3 for R1 (minor),\
            \ 1e-5 for R2 (major), 1e-7 for R3 (hazardous) and 1e-9 for R4 (catastrophic)."
        serviceLifeHours:
          type:
          - number
          - "null"
          format: double
          description: "The service life of the aircraft in flight hours, over which\
            \ a new aircraft must also meet the safety objectives. The default is\
            \ 100,000."
          exclusiveMinimum: 0
        situations:
          type: array
          description: "The failure conditions to assess, each with its severity class\
            \ and its top gate."
          items:
            $ref: "#/components/schemas/SituationSpec"
          maxItems: 1000
          minItems: 1
        specificRisk:
          anyOf:
          - $ref: "#/components/schemas/RiskLimits"
          - type: "null"
          description: "The specific risk limits that failure conditions of class\
            \ R4 (catastrophic) must meet. If this field is not given, exceeding the\
            \ default limits causes only a warning."
        variation:
          type:
          - number
          - "null"
          format: double
          description: "The fraction by which checks and replacements may be late,\
            \ such as 0.1 for 10%. The safety objectives must be met both with every\
            \ inspection interval and replacement age extended by it, and with less\
            \ of it. The default is 0."
          maximum: 1
          minimum: 0
      required:
      - events
      - flightHours
      - gates
      - situations
    SampledUncertainty:
      type: object
      description: "The distribution of a probability that results from its uncertain\
        \ inputs. In a safety assessment, each sample's probability is per flight\
        \ hour, and is the highest of its averages in the long run and over the service\
        \ life."
      properties:
        chanceOfMeeting:
          type:
          - number
          - "null"
          format: double
          description: The fraction of the samples whose probability meets the safety
            objective. Null outside a safety assessment.
        inputs:
          type: array
          description: "The inputs that cause most of the spread, the largest first.\
            \ At most 20 are listed."
          items:
            $ref: "#/components/schemas/InputShare"
        mean:
          type: number
          format: double
          description: The mean of the probability.
        median:
          type: number
          format: double
          description: The median of the probability.
        p5:
          type: number
          format: double
          description: The 5th percentile of the probability.
        p95:
          type: number
          format: double
          description: The 95th percentile of the probability.
        percentiles:
          type: array
          description: The 1st to the 99th percentile of the probability.
          items:
            type: number
            format: double
        samples:
          type: integer
          format: int32
          description: The number of random samples.
        seed:
          type: integer
          format: int64
          description: The seed of the random number generator that reproduces these
            samples.
        standardError:
          type: number
          format: double
          description: "The standard error of that mean, which comes from the limited\
            \ number of samples."
      required:
      - inputs
      - mean
      - median
      - p5
      - p95
      - percentiles
      - samples
      - seed
      - standardError
    SamplingSpec:
      type: object
      description: The options for sampling the uncertain rates.
      properties:
        samples:
          type:
          - integer
          - "null"
          format: int32
          description: "The number of random samples. The default is 10,000."
          maximum: 1000000
          minimum: 10
        seed:
          type:
          - integer
          - "null"
          format: int64
          description: The seed of the random number generator. The same seed gives
            the same results. The default is 1.
    SearchElement:
      type: object
      description: An element that could be the faulty one.
      properties:
        name:
          type: string
          description: The name of the element.
          maxLength: 10000
        testCost:
          type: number
          format: double
          description: "The cost of testing this element, in money or in time."
          minimum: 0
        weight:
          type: number
          format: double
          description: "The relative likelihood that this element is the faulty one,\
            \ such as its failure rate."
          minimum: 0
      required:
      - name
      - testCost
      - weight
    SensitivityAnswer:
      type: object
      description: "The sensitivity of a state probability: the percentage by which\
        \ it increases when a rate increases by 1%."
      properties:
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        elasticities:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "The elasticity d ln P / d ln rate of the probability P for\
            \ each transition label, or for the source and target states of a transition\
            \ without a label. Empty if P is zero."
        probability:
          type: number
          format: double
          description: The probability of the state or group at the given time.
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - elasticities
      - probability
      - warnings
    SensitivityRequest:
      type: object
      description: A state probability whose sensitivity to the transition rates is
        to be computed.
      properties:
        model:
          $ref: "#/components/schemas/Model"
          description: The state graph (continuous-time Markov chain) of the system.
        state:
          type: string
          description: The name of the state or group whose probability is analysed.
          maxLength: 10000
        time:
          type: number
          format: double
          description: "The time at which to evaluate the probability, in the request's\
            \ time unit."
          exclusiveMinimum: 0
      required:
      - model
      - state
      - time
    ShopBill:
      type: object
      description: "The cost of next year's shop visits, for the parts that have a\
        \ repairCost."
      properties:
        expected:
          type: number
          format: double
          description: The expected cost.
        lower:
          type: number
          format: double
          description: The lower end of a range that holds the cost with a probability
            of at least 90%. It assumes that no demand rises further.
        upper:
          type: number
          format: double
          description: The upper end of that range. It assumes that every rise that
            the records suggest is real.
      required:
      - expected
      - lower
      - upper
    Shortcut:
      type: object
      description: "An approximation of the top event probability, with its error."
      properties:
        probability:
          type:
          - number
          - "null"
          format: double
          description: "The approximate probability, which can be greater than 1.\
            \ Null if it is too large to represent."
        relativeError:
          type:
          - number
          - "null"
          format: double
          description: "The approximation minus the exact probability, divided by\
            \ the exact probability. Null if the exact probability is 0."
    Shortcuts:
      type: object
      description: The two customary approximations of the top event probability.
      properties:
        linear:
          $ref: "#/components/schemas/Shortcut"
          description: "The linear approximation: the rare-event approximation with\
            \ each event's probability replaced by its rate multiplied by the time."
        rareEvent:
          $ref: "#/components/schemas/Shortcut"
          description: "The rare-event approximation: the sum of the probabilities\
            \ of the minimal cut sets."
      required:
      - linear
      - rareEvent
    SignificantFinding:
      type: object
      description: One row of the history with a significant finding.
      properties:
        aircraft:
          type:
          - string
          - "null"
          description: "Its aircraft, if that was given."
        count:
          type: integer
          format: int64
          description: The number of accomplishments that the row stands for.
        date:
          type:
          - string
          - "null"
          description: "Its date, if that was given."
        interval:
          type:
          - number
          - "null"
          format: double
          description: The interval that was used for it. Null if that is not known.
      required:
      - count
    SituationSpec:
      type: object
      description: "A failure condition, with its severity class."
      properties:
        class:
          type: string
          description: "The severity class of the failure condition: R1 (minor), R2\
            \ (major), R3 (hazardous) or R4 (catastrophic)."
          enum:
          - R1
          - R2
          - R3
          - R4
        top:
          type: string
          description: The name of the gate that represents the failure condition.
          maxLength: 10000
      required:
      - class
      - top
    SolutionMode:
      type: object
      description: "One term of the solution, of the form constant * vector * t^power\
        \ * exp(root * t). Terms that are zero for the given initial probabilities\
        \ are left out."
      properties:
        constant:
          $ref: "#/components/schemas/Complex"
          description: "The constant factor of this term, which the initial probabilities\
            \ determine."
        power:
          type: integer
          format: int32
          description: The power of the time t in this term. It is greater than 0
            only for a repeated root.
        root:
          $ref: "#/components/schemas/Complex"
          description: "The characteristic root of this term, per time unit."
        vector:
          type: array
          description: "The left eigenvector (a generalised eigenvector for a repeated\
            \ root), with its entries in the order of the states. It is scaled so\
            \ that its largest entry is 1."
          items:
            $ref: "#/components/schemas/Complex"
      required:
      - constant
      - power
      - root
      - vector
    Source:
      type: object
      description: Information about the file that an imported model came from.
      properties:
        reading:
          $ref: "#/components/schemas/FileReading"
          description: How the model's file was read.
        warnings:
          type: array
          description: Warnings about what was left out or assumed when the files
            were read.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - reading
      - warnings
    SpecificRisk:
      type: object
      description: "The specific risk of a catastrophic failure condition, which shows\
        \ how close one failure can leave the aircraft to that condition. It covers\
        \ the minimal cut sets that consist of one evident and one hidden failure."
      properties:
        latency:
          type: number
          format: double
          description: "The latency: the sum of the highest probabilities of the hidden\
            \ failures that form a cut set with one evident failure, for the evident\
            \ failure with the largest sum."
        latencyEvent:
          type: string
          description: The name of the evident failure event that has the largest
            latency.
        latencyOverServiceLife:
          type: number
          format: double
          description: The largest latency (probability of hidden failure) during
            the service life of a new aircraft.
        meets:
          type: boolean
          description: "Whether the latency and the residual risk are within their\
            \ limits, both in the long run and over the service life."
        residual:
          type: number
          format: double
          description: "The residual risk per flight hour: the sum of the average\
            \ probabilities of the evident failures that form a cut set with one hidden\
            \ failure, for the hidden failure with the largest sum."
        residualEvent:
          type: string
          description: The name of the hidden failure event that has the largest residual
            risk.
        residualOverServiceLife:
          type: number
          format: double
          description: "The largest residual risk per flight hour, averaged over the\
            \ service life of a new aircraft."
      required:
      - latency
      - latencyEvent
      - latencyOverServiceLife
      - meets
      - residual
      - residualEvent
      - residualOverServiceLife
    StateRecord:
      type: object
      description: The state of one unit at one time.
      properties:
        state:
          type: string
          description: "The state that the unit was in, or entered, at this time."
          maxLength: 10000
        time:
          type: number
          format: double
          description: "The operating time of the unit at this observation. Any time\
            \ unit can be used, but it must be the same in all records."
          minimum: 0
        unit:
          type: string
          description: The name or serial number of the unit.
          maxLength: 10000
      required:
      - state
      - time
      - unit
    StateSolution:
      type: object
      description: The closed-form probability of one state or group.
      properties:
        formula:
          type: string
          description: "The formula for the probability, as plain text. It has extra\
            \ digits where its terms almost cancel each other."
        image:
          $ref: "#/components/schemas/LaplaceImage"
          description: The Laplace transform of the probability.
        latex:
          type: string
          description: "The formula for the probability, in LaTeX."
        terms:
          type: array
          description: The terms that add up to the probability.
          items:
            $ref: "#/components/schemas/FormulaTerm"
      required:
      - formula
      - image
      - latex
      - terms
    StaticListing:
      type: object
      description: "A fault tree in the form that a fault-tree request, a safety assessment\
        \ or a programme accepts."
      properties:
        commonCauseGroups:
          type: array
          description: The groups of events that can fail together from a common cause.
          items:
            $ref: "#/components/schemas/CommonCauseSpec"
        events:
          type: array
          description: "The basic events, each with a failure rate or a fixed probability.\
            \ An event has neither if the file makes it depend on time in another\
            \ way."
          items:
            $ref: "#/components/schemas/EventSpec"
        gates:
          type: array
          description: The gates of the fault tree. Each nested formula in the file
            becomes a separate gate.
          items:
            $ref: "#/components/schemas/GateSpec"
      required:
      - commonCauseGroups
      - events
      - gates
    SteadyState:
      type: object
      description: The long-run (steady-state) behaviour of the system.
      properties:
        availability:
          type: number
          format: double
          description: The long-run fraction of time for which the system is up.
        failureFrequency:
          type: number
          format: double
          description: The long-run number of system failures per time unit.
        mtbf:
          type:
          - number
          - "null"
          format: double
          description: "The long-run mean time between failures, including the time\
            \ spent down, in the request's time unit. Null if failures stop occurring\
            \ in the long run."
        mttr:
          type:
          - number
          - "null"
          format: double
          description: "The long-run mean down time per failure, in the request's\
            \ time unit. Null if failures stop occurring in the long run."
        probabilities:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "The steady-state probability of each reported state or group,\
            \ by name."
        solver:
          type: string
          description: "The steady-state solver that was used: elimination, which\
            \ is exact apart from rounding, or iteration, which has a proven relative\
            \ error of at most 1e-11."
          enum:
          - elimination
          - iteration
        unavailability:
          type: number
          format: double
          description: The long-run fraction of time for which the system is down.
      required:
      - availability
      - failureFrequency
      - probabilities
      - solver
      - unavailability
    StepReading:
      type: object
      description: "A step that reshaped a table, so that it has one record in each\
        \ row."
      properties:
        description:
          type: string
          description: What the step did to this table.
          maxLength: 10000
        detected:
          type: boolean
          description: "True if the service chose the step, and false if the request\
            \ set it."
        parameter:
          type: string
          description: The query parameter that changes the step.
          maxLength: 10000
        step:
          type: string
          description: The kind of step.
          enum:
          - stack
          - fillDown
          - unpivot
          - filter
          - difference
          - combine
      required:
      - description
      - detected
      - parameter
      - step
    StrategyAnswer:
      type: object
      description: The maintenance strategy of each item.
      properties:
        items:
          type: array
          description: "The strategy chosen for each item, in the order of the request."
          items:
            $ref: "#/components/schemas/ChosenStrategy"
        provenance:
          $ref: "#/components/schemas/Provenance"
          description: "The version of the service, the checksums of the inputs, and\
            \ the options that were used."
        reading:
          anyOf:
          - $ref: "#/components/schemas/FileReading"
          - type: "null"
          description: How the uploaded file was read. Null for a JSON request.
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - items
      - provenance
      - warnings
    StrategyItem:
      type: object
      description: The known facts about an item and its failure.
      properties:
        affectsOperation:
          type:
          - boolean
          - "null"
          description: Whether a failure of the item delays or restricts flights.
            The default is false.
        affectsSafety:
          type: boolean
          description: Whether a failure of the item affects flight safety.
        ageRelated:
          type: boolean
          description: "Whether the item wears out, which means that its failure rate\
            \ increases with age."
        failureDetectable:
          type: boolean
          description: Whether a failure of the item is noticed in service (an evident
            failure). False means a hidden failure.
        monitorable:
          type: boolean
          description: Whether a measurable parameter shows the condition of the item.
        monitoringEconomical:
          type: boolean
          description: Whether monitoring the condition of the item saves more than
            it costs.
        name:
          type: string
          description: The name of the item.
          maxLength: 10000
        redundant:
          type: boolean
          description: Whether another item takes over the function when this item
            fails.
      required:
      - affectsSafety
      - ageRelated
      - failureDetectable
      - monitorable
      - monitoringEconomical
      - name
      - redundant
    StrategyRequest:
      type: object
      description: The items for which to choose a maintenance strategy.
      properties:
        items:
          type: array
          description: The items for which to choose a maintenance strategy.
          items:
            $ref: "#/components/schemas/StrategyItem"
          minItems: 1
      required:
      - items
    SurvivalStep:
      type: object
      description: The Kaplan-Meier survival estimate at one failure age.
      properties:
        atRisk:
          type: integer
          format: int64
          description: The number of units under observation just before this age.
        failures:
          type: integer
          format: int64
          description: The number of units that failed at this age.
        standardError:
          type:
          - number
          - "null"
          format: double
          description: "The standard error of the survival estimate, by Greenwood's\
            \ formula. Null once the survival estimate is 0."
        survival:
          type: number
          format: double
          description: The estimated probability that a unit survives beyond this
            age.
        time:
          type: number
          format: double
          description: "The age at which one or more failures occurred, in the time\
            \ unit of the records."
      required:
      - atRisk
      - failures
      - survival
      - time
    TaskDecision:
      type: object
      description: "The verdict on one task, with its evidence. All intervals are\
        \ in the task's unit, and all bounds are one-sided bounds of the probability\
        \ that one accomplishment has a significant finding."
      properties:
        acceptable:
          type: number
          format: double
          description: The highest acceptable probability of a significant finding.
        accomplishments:
          type: integer
          format: int64
          description: The number of accomplishments that count as evidence. One without
            an interval counts only if it has a significant finding.
        aircraft:
          type: integer
          format: int32
          description: The number of different aircraft that the findings name.
        annualSaving:
          type:
          - number
          - "null"
          format: double
          description: "For escalate and sample, what the proposed interval saves\
            \ on one aircraft in a year, in the request's currency. It needs the cost,\
            \ and the annual use in the task's unit."
        check:
          type:
          - string
          - "null"
          description: "The check that the task belongs to, if one was given."
        cost:
          type:
          - number
          - "null"
          format: double
          description: "The cost of doing the task once, if it was given."
        curve:
          anyOf:
          - $ref: "#/components/schemas/EvidenceCurve"
          - type: "null"
          description: The figures for a plot. Given if the request has curves.
        description:
          type:
          - string
          - "null"
          description: "The description of the task, if one was given."
        eventRate:
          type:
          - number
          - "null"
          format: double
          description: "For a task with finds, the upper bound of the failure rate\
            \ per flight hour, which the events without a rate take. Null if the findings\
            \ set no bound."
        finds:
          type: array
          description: The hidden events that the task finds.
          items:
            type: string
        firstDate:
          type:
          - string
          - "null"
          description: The date of the earliest accomplishment. Null if the findings
            have no dates.
        interval:
          type: number
          format: double
          description: Today's interval.
        lastDate:
          type:
          - string
          - "null"
          description: The date of the latest accomplishment. Null if the findings
            have no dates.
        latestYear:
          anyOf:
          - $ref: "#/components/schemas/LatestYear"
          - type: "null"
          description: Given if the latest year has significantly more than its share
            of the findings. The bounds then use that year alone.
        longestFlown:
          type:
          - number
          - "null"
          format: double
          description: The longest interval among the accomplishments. Null if there
            is none.
        longestInterval:
          type:
          - number
          - "null"
          format: double
          description: "The interval at which the upper bound reaches the acceptable\
            \ level, or null if the bound is above that level everywhere. It is not\
            \ a verdict, because it ignores the safety objectives and any evidence\
            \ against maxShape."
        lower:
          type: number
          format: double
          description: The lower bound at today's interval.
        minor:
          type: integer
          format: int64
          description: The number of accomplishments with only a minor finding. Minor
            findings change no bound.
        name:
          type: string
          description: The name of the task.
        proposed:
          type: number
          format: double
          description: "The proposed interval, or today's if none was proposed."
        reason:
          type: string
          description: "The reason for the verdict, in words."
        samplesNeeded:
          type:
          - integer
          - "null"
          format: int64
          description: "For the verdict sample, the fewest further accomplishments\
            \ at the proposed interval that would give escalate, if none of them has\
            \ a significant finding."
        significant:
          type: integer
          format: int64
          description: The number of accomplishments with a significant finding.
        situations:
          type: array
          description: The failure conditions whose safety objectives stop the proposed
            interval.
          items:
            type: string
        supportedInterval:
          type:
          - number
          - "null"
          format: double
          description: "The interval to plan with: the proposed one for escalate,\
            \ and today's for sample, hold and mandatory. Null for reduce, and if\
            \ a safety objective is not met even at today's interval."
        unit:
          type: string
          description: The unit of the task's intervals.
          enum:
          - hours
          - cycles
          - days
        upper:
          type: number
          format: double
          description: The upper bound at the proposed interval.
        verdict:
          type: string
          description: "The first of these that applies: reduce, mandatory, escalate,\
            \ sample or hold."
          enum:
          - reduce
          - mandatory
          - escalate
          - sample
          - hold
        withoutInterval:
          type: integer
          format: int64
          description: "The number of accomplishments whose interval is neither given\
            \ nor can be derived, such as the first on each aircraft."
      required:
      - acceptable
      - accomplishments
      - aircraft
      - finds
      - interval
      - lower
      - minor
      - name
      - proposed
      - reason
      - significant
      - situations
      - unit
      - upper
      - verdict
      - withoutInterval
    TaskSpec:
      type: object
      description: "A maintenance task. A safety task has only a cost and a limit;\
        \ an economic task has a failure cost and a life distribution, or a cost table."
      properties:
        cost:
          type:
          - number
          - "null"
          format: double
          description: "The cost of doing the task once, in the request's currency.\
            \ It is not needed if costTable is given."
          minimum: 0
        costTable:
          type:
          - array
          - "null"
          description: "The total cost per hour at several intervals. Values between\
            \ the given intervals are interpolated linearly, and the table is never\
            \ extrapolated."
          items:
            $ref: "#/components/schemas/CostPoint"
          minItems: 1
        failureCost:
          type:
          - number
          - "null"
          format: double
          description: "The cost of one failure, in the request's currency."
          minimum: 0
        finds:
          type:
          - array
          - "null"
          description: The names of the hidden failure events in safety that the task
            finds. The safety objectives then limit the task's interval.
          items:
            type: string
            maxLength: 10000
          maxItems: 1000
        life:
          anyOf:
          - $ref: "#/components/schemas/Law"
          - type: "null"
          description: "The distribution of the time to failure, in hours."
        maxCycles:
          type:
          - number
          - "null"
          format: double
          description: "The longest allowed task interval, in flights (cycles). It\
            \ is never exceeded."
          exclusiveMinimum: 0
        maxDays:
          type:
          - number
          - "null"
          format: double
          description: "The longest allowed task interval, in days. It is never exceeded."
          exclusiveMinimum: 0
        maxInterval:
          type:
          - number
          - "null"
          format: double
          description: "The longest allowed task interval, in hours. It is never exceeded."
          exclusiveMinimum: 0
        name:
          type: string
          description: The name of the task.
          maxLength: 10000
        repair:
          type:
          - string
          - "null"
          description: "What happens to a failed unit: minimal (the default) repairs\
            \ it without changing its age, and renewal replaces it by a new one. Used\
            \ only with life."
          enum:
          - renewal
          - minimal
          - null
      required:
      - name
    TechnicalEvent:
      type: object
      description: "A defect report, or an interruption of a flight that had a technical\
        \ cause."
      properties:
        aircraft:
          type: string
          description: "The aircraft, with the same name as in the utilisation."
          maxLength: 10000
        ata:
          type:
          - string
          - "null"
          description: "The ATA code of the system, such as 36-11. Repeat defects\
            \ are found only from codes with at least four digits."
          maxLength: 10000
        date:
          type: string
          description: "The date of the event, in any common format, such as 2025-03-14.\
            \ The aircraft must have flown in that month."
          maxLength: 10000
        kind:
          type: string
          description: "The kind of event: pirep (a pilot report), marep (a maintenance\
            \ report), delay, cancellation, diversion or turnback."
          enum:
          - pirep
          - marep
          - delay
          - cancellation
          - diversion
          - turnback
        minutes:
          type:
          - number
          - "null"
          format: double
          description: "The length of a delay, in minutes. A delay without minutes\
            \ always counts."
          minimum: 0
      required:
      - aircraft
      - date
      - kind
    TransientAnswer:
      type: object
      description: The probabilities of the states over time.
      properties:
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        crossCheck:
          anyOf:
          - $ref: "#/components/schemas/CrossCheck"
          - type: "null"
          description: "A comparison of the results of the different solution methods,\
            \ if it was requested."
        diagnostics:
          $ref: "#/components/schemas/Diagnostics"
          description: Information about how the results were computed.
        method:
          type: string
          description: The solution method that was used.
          enum:
          - auto
          - ode
          - laplace
          - characteristic
        probabilities:
          type: object
          additionalProperties:
            type: array
            items:
              type: number
              format: double
          description: "The probability of each state or group at each time, by name."
        times:
          type: array
          description: "The requested times, in the order of the request and in its\
            \ time unit."
          items:
            type: number
            format: double
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - diagnostics
      - method
      - probabilities
      - times
      - warnings
    TransientRequest:
      type: object
      description: "A state graph, and the times at which to compute its state probabilities."
      properties:
        crossCheck:
          type:
          - boolean
          - "null"
          description: Whether to also solve the graph by the other methods and compare
            the results.
        grid:
          anyOf:
          - $ref: "#/components/schemas/Grid"
          - type: "null"
          description: "A grid of evenly spaced times, as an alternative to the list\
            \ in times."
        method:
          type:
          - string
          - "null"
          description: "The solution method; the default is auto. The methods laplace\
            \ and characteristic are closed-form methods for small graphs, and ode\
            \ integrates the differential equations numerically."
          enum:
          - auto
          - ode
          - laplace
          - characteristic
          - null
        model:
          $ref: "#/components/schemas/Model"
          description: The state graph (continuous-time Markov chain) of the system.
        report:
          type:
          - array
          - "null"
          description: "The names of the states and groups to include in the result.\
            \ By default, all are included."
          items:
            type: string
            maxLength: 10000
          minItems: 1
        times:
          type:
          - array
          - "null"
          description: "The times at which to compute the probabilities, in any order\
            \ and in the request's time unit."
          items:
            type: number
            format: double
            minimum: 0
          minItems: 1
      required:
      - model
    TransitionSpec:
      type: object
      description: "A transition between two states, with either its rate or the events\
        \ and exposure from which the rate is estimated. The rates of parallel transitions\
        \ are added together."
      properties:
        events:
          type:
          - integer
          - "null"
          format: int64
          description: "The number of times that the transition was observed. Give\
            \ it with exposure, as an alternative to rate."
          minimum: 0
        exposure:
          type:
          - number
          - "null"
          format: double
          description: "The total time that was spent in the source state while the\
            \ events were counted, in the request's time unit."
          exclusiveMinimum: 0
        from:
          type: string
          description: "The name of the source state, which the transition leaves."
          maxLength: 10000
        label:
          type:
          - string
          - "null"
          description: A name for the transition's rate. Several transitions can have
            the same label.
          maxLength: 10000
        rate:
          type:
          - number
          - "null"
          format: double
          description: "The transition rate, per time unit."
          minimum: 0
        to:
          type: string
          description: "The name of the target state, which the transition enters."
          maxLength: 10000
      required:
      - from
      - to
    TreeImportAnswer:
      type: object
      description: "The fault tree from a file, converted to the fields of the JSON\
        \ requests."
      properties:
        assumptions:
          type: array
          description: Assumptions on which the result depends.
          items:
            $ref: "#/components/schemas/Assumption"
        dynamicFaultTree:
          anyOf:
          - $ref: "#/components/schemas/DynamicListing"
          - type: "null"
          description: The dynamic fault tree from a Galileo file. Null for Open-PSA
            files.
        faultTree:
          anyOf:
          - $ref: "#/components/schemas/StaticListing"
          - type: "null"
          description: The fault tree from Open-PSA files. Null for a Galileo file.
        tops:
          type: array
          description: "The possible top events: the top event of a Galileo file,\
            \ or the gates of an Open-PSA model that are not an input of another gate."
          items:
            type: string
        warnings:
          type: array
          description: "Warnings about the result, with the most serious first."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - tops
      - warnings
    Trend:
      type: object
      description: "The trend of a rate, by the Laplace test on monthly counts."
      properties:
        direction:
          type: string
          description: "The direction of the trend: rising or falling if a two-sided\
            \ test shows it at the alert's confidence level, and otherwise none."
          enum:
          - rising
          - falling
          - none
        statistic:
          type:
          - number
          - "null"
          format: double
          description: "The Laplace test statistic, which is approximately standard\
            \ normal for a constant rate and positive for a rising one. Null if there\
            \ are no events, or if only one month was flown."
      required:
      - direction
    Uncertainty:
      type: object
      description: "The uncertainty of the interval that results from rates estimated\
        \ from few events. A rate given as events and exposure is sampled from Gamma(events\
        \ + 1/2, exposure), and the rates in the model's covariance are sampled from\
        \ their joint lognormal distribution."
      properties:
        confidence:
          type: number
          format: double
          description: The fraction of the random samples that the band and the safe
            interval cover.
        interval:
          anyOf:
          - $ref: "#/components/schemas/Band"
          - type: "null"
          description: "The median and the central band of the interval, over the\
            \ random samples that had an interval. Null if no sample had one."
        safeInterval:
          type:
          - number
          - "null"
          format: double
          description: "The longest time that meets the probability limits in the\
            \ fraction of samples given by confidence, in the request's time unit.\
            \ Null if there are no limits or there is no such time."
        samples:
          type: integer
          format: int32
          description: The number of random samples.
        seed:
          type: integer
          format: int64
          description: The seed of the random number generator that reproduces these
            samples.
        withoutInterval:
          type: integer
          format: int32
          description: The number of random samples that had no interval.
      required:
      - confidence
      - samples
      - seed
      - withoutInterval
    UncertaintySpec:
      type: object
      description: The settings for the random sampling of the uncertain rates.
      properties:
        confidence:
          type:
          - number
          - "null"
          format: double
          description: The fraction of the random samples that the uncertainty band
            must cover. The default is 0.9.
          exclusiveMaximum: 1
          exclusiveMinimum: 0
        samples:
          type:
          - integer
          - "null"
          format: int32
          description: "The number of random samples. The default is 2,000."
          maximum: 1000000
          minimum: 10
        seed:
          type:
          - integer
          - "null"
          format: int64
          description: The seed of the random number generator; the same seed gives
            the same samples. The default is 1.
    UnitGroup:
      type: object
      description: "A group of units in service that have the same age, or whose ages\
        \ are not known."
      properties:
        age:
          type:
          - number
          - "null"
          format: double
          description: "The current age of the units since new, in the request's time\
            \ unit. Without it, the units get the age distribution of a mature fleet."
          minimum: 0
        count:
          type:
          - integer
          - "null"
          format: int64
          description: The number of units in the group. The default is 1.
          maximum: 1000000000
          minimum: 0
    UnitPastHardTime:
      type: object
      description: An installed unit that is already older than the hard time of its
        item.
      properties:
        age:
          type: number
          format: double
          description: "The age of the unit at the end of the records, in hours. If\
            \ the item's limit rests on cycles, the cycles are converted at the planned\
            \ flight time."
        ageKnown:
          type: boolean
          description: "Whether the age is known. If it is false, the unit is at least\
            \ this old."
        aircraft:
          type: string
          description: The aircraft on which the unit is installed.
        count:
          type: integer
          format: int32
          description: The number of units that this entry stands for. It is above
            1 for units that no row of the records mentions.
        part:
          type:
          - string
          - "null"
          description: The part number of the unit. Null if the records do not show
            which member of a family it is.
        position:
          type:
          - string
          - "null"
          description: The position of the unit. Null if the records do not name it.
        serial:
          type:
          - string
          - "null"
          description: The serial number of the unit. Null if the records do not give
            it.
      required:
      - age
      - ageKnown
      - aircraft
      - count
    UnitsInService:
      type: object
      description: A group of units in service that have the same age.
      properties:
        age:
          type: number
          format: double
          description: "The current age of the units since new, in the unit given\
            \ by clock."
          minimum: 0
        count:
          type: integer
          format: int64
          description: The number of units that have this age.
          maximum: 1000000000
          minimum: 0
      required:
      - age
      - count
    UtilisationRange:
      type: object
      description: The range of utilisation in which checks that are scheduled by
        flight hours also meet every limit in cycles and days. More hours per year
        and longer flights always meet these limits.
      properties:
        maxAnnualCycles:
          type:
          - number
          - "null"
          format: double
          description: "The highest number of cycles per year, at the given annual\
            \ hours, at which every limit in cycles is met. Null if there are no limits\
            \ in cycles."
        minAnnualHours:
          type:
          - number
          - "null"
          format: double
          description: The lowest number of flight hours per year at which every limit
            in days is met. Null if there are no limits in days.
        minAnnualHoursTask:
          type:
          - string
          - "null"
          description: The name of the task that would be the first to exceed its
            limit in days if the annual hours fell below minAnnualHours.
        minHoursPerCycle:
          type:
          - number
          - "null"
          format: double
          description: "The shortest average flight time, in hours per cycle, at which\
            \ every limit in cycles is met. Null if there are no limits in cycles."
        minHoursPerCycleTask:
          type:
          - string
          - "null"
          description: The name of the task that would be the first to exceed its
            limit in cycles if flights were shorter than minHoursPerCycle.
    Warning:
      type: object
      description: "Something to know about a result that is valid, but may be unwise\
        \ or uncertain. Fields that do not apply are left out."
      properties:
        code:
          type: string
          description: A stable name for programs. The manual lists all codes.
          maxLength: 10000
        column:
          type:
          - string
          - "null"
          description: The header of the column that the warning is about.
          maxLength: 10000
        file:
          type:
          - string
          - "null"
          description: The name of the uploaded file that the warning is about.
          maxLength: 10000
        message:
          type: string
          description: "The warning in words, which may change in any release. Names\
            \ of the API are in backticks, and texts from the request are in single\
            \ quotes."
          maxLength: 10000
        parameter:
          type:
          - string
          - "null"
          description: "The name of the request field or query parameter that the\
            \ warning is about, or that would resolve it."
          maxLength: 10000
        row:
          type:
          - integer
          - "null"
          format: int32
          description: "The first row of that file that the warning is about, counted\
            \ from 1."
        severity:
          type:
          - string
          - "null"
          description: "How much the warning matters: serious if a figure may be wrong\
            \ or unsafe to use, and note otherwise. Every warning in an answer has\
            \ it."
          enum:
          - serious
          - note
          - null
        subjects:
          type:
          - array
          - "null"
          description: "The names of all the parts, events, tasks, states or values\
            \ that the warning is about. The message shows only the first few."
          items:
            type: string
            maxLength: 10000
      required:
      - code
      - message
    WeibullPlot:
      type: object
      description: "The data for a Weibull probability plot, where x is ln(time) and\
        \ y is ln(-ln(1 - probability))."
      properties:
        best:
          type:
          - array
          - "null"
          description: "The curve of the best distribution, with its confidence band.\
            \ Empty if that is the Weibull distribution, which is in line, or if it\
            \ has more than two parameters, in which case it is in curves."
          items:
            $ref: "#/components/schemas/CurveBand"
        curves:
          type: object
          additionalProperties:
            type: array
            items:
              $ref: "#/components/schemas/PlotPoint"
          description: "The curves of the distributions that are not straight lines\
            \ on a Weibull plot or that have a given shape. Each key is a name from\
            \ fits, or combined, or knownShape."
        line:
          type: array
          description: "The fitted Weibull line, with its confidence band. Empty if\
            \ no Weibull distribution was fitted."
          items:
            $ref: "#/components/schemas/PlotBand"
        points:
          type: array
          description: "One plotting point for each failure age, at the midpoint of\
            \ the Kaplan-Meier step. Empty if the age intervals of interval-censored\
            \ failures overlap."
          items:
            $ref: "#/components/schemas/PlotPoint"
      required:
      - curves
      - line
      - points
