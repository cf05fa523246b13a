openapi: 3.1.0
info:
  description: |-
    Tells how reliable an aircraft system is and when to maintain it. Every computation is a stateless POST.

    Time is in any one unit, and rates are per that unit; only the flight-safety assessment insists on hours. JSON is strict: an unknown field is an error. A body may be gzipped. "There is no optimum" is an answer, with a null `interval` and an `outcome` that says why. All example data is synthetic.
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
              description: "Lines of {id, path, request}: any id, a JSON route, and\
                \ a request for it."
        required: true
      responses:
        "200":
          content:
            application/x-ndjson:
              schema:
                type: string
                description: "For each line sent, a line of {id, line, status, result\
                  \ or problem}."
          description: The answer.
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
      description: "Run one computation before and after an improvement, and list\
        \ what changed."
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
          description: The answer.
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
      summary: "Run one computation before and after an improvement, and list what\
        \ changed."
      tags:
      - Service
  /api/v1/estimation/life:
    post:
      description: Estimate the failure rate and fit life laws to removal records.
      operationId: life
      parameters:
      - description: "With a file: of the two-sided bounds; 0.9 by default"
        in: query
        name: confidence
        schema:
          type: number
          format: double
          exclusiveMaximum: 1
          exclusiveMinimum: 0
      - description: "With a file: the laws to fit; by default the five of one or\
          \ two parameters"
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
      - description: "With a file: the only part to answer for; all by default"
        in: query
        name: part
        schema:
          type: string
      - description: "With a file: at which each fit gives the reliability"
        in: query
        name: ages
        schema:
          type: array
          items:
            type: number
            format: double
            minimum: 0
          maxItems: 200
      - description: "With a file: with ages: the age that the unit has already reached;\
          \ 0 by default"
        in: query
        name: survived
        schema:
          type: number
          format: double
          minimum: 0
      - description: "With a file: a Weibull shape that is known from like parts"
        in: query
        name: shape
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
          maximum: 100
      - description: "With a file: the header of the ages, needed if several could\
          \ be meant, such as TSN and TSO"
        in: query
        name: timeColumn
        schema:
          type: string
      - description: "With a file: the header of the column that tells failures from\
          \ suspensions"
        in: query
        name: statusColumn
        schema:
          type: string
      - description: "With a file: the header of the numbers of units"
        in: query
        name: countColumn
        schema:
          type: string
      - description: "With a file: the header of the last good ages"
        in: query
        name: lastGoodColumn
        schema:
          type: string
      - description: "With a file: the header of the ages at which observation began"
        in: query
        name: entryColumn
        schema:
          type: string
      - description: "With a file: the header of the aircraft's hours at installation,\
          \ which are subtracted from the time"
        in: query
        name: installationColumn
        schema:
          type: string
      - description: "With a file: the header of the parts"
        in: query
        name: partColumn
        schema:
          type: string
      - description: "With a file: the header of the failure modes"
        in: query
        name: modeColumn
        schema:
          type: string
      - description: "With a file: the status values that mean a failure, such as\
          \ 1; the other of two values is then a suspension"
        in: query
        name: failureValues
        schema:
          type: array
          items:
            type: string
      - description: "With a file: the status values that mean a suspension"
        in: query
        name: suspensionValues
        schema:
          type: array
          items:
            type: string
      - description: "With a file: true if the table has no status column because\
          \ every row is a failure"
        in: query
        name: allFailed
        schema:
          type: boolean
      - description: "With a file: the name of the XLSX sheet, if several could hold\
          \ the table"
        in: query
        name: sheet
        schema:
          type: string
      - description: "With a file: the decimal mark, comma or point; needed only for\
          \ numbers such as a lone 1,200"
        in: query
        name: decimal
        schema:
          type: string
      - description: "With a file: the encoding of a text file, such as windows-1251;\
          \ found from its bytes by default"
        in: query
        name: encoding
        schema:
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
              description: "A CSV or XLSX table with the columns time and status,\
                \ and perhaps part, mode, count, lastGood and entry."
          multipart/form-data:
            schema:
              type: object
              properties:
                records:
                  type: string
                  format: binary
                  description: "A CSV or XLSX table with the columns time and status,\
                    \ and perhaps part, mode, count, lastGood and entry."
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
            schema:
              type: string
              description: "A CSV or XLSX table with the columns time and status,\
                \ and perhaps part, mode, count, lastGood and entry."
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
          description: The answer.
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
      summary: Estimate the failure rate and fit life laws to removal records.
      tags:
      - Estimation
  /api/v1/estimation/recurrent:
    post:
      description: "Find whether units that are repaired, and not replaced, fail more\
        \ often as they age."
      operationId: recurrent
      parameters:
      - description: "With a file: of the two-sided bounds and of the trend; 0.9 by\
          \ default"
        in: query
        name: confidence
        schema:
          type: number
          format: double
          exclusiveMaximum: 1
          exclusiveMinimum: 0
      - description: "With a file: the header of the units"
        in: query
        name: unitColumn
        schema:
          type: string
      - description: "With a file: the header of their ages"
        in: query
        name: timeColumn
        schema:
          type: string
      - description: "With a file: the header of the column that tells a failure from\
          \ the end of a record"
        in: query
        name: statusColumn
        schema:
          type: string
      - description: "With a file: the status values that mean a failure, such as\
          \ 1"
        in: query
        name: failureValues
        schema:
          type: array
          items:
            type: string
      - description: "With a file: the status values that mean the end of a record"
        in: query
        name: suspensionValues
        schema:
          type: array
          items:
            type: string
      - description: "With a file: true if the table has no status column because\
          \ every row is a failure"
        in: query
        name: allFailed
        schema:
          type: boolean
      - description: "With a file: the name of the XLSX sheet, if several could hold\
          \ the table"
        in: query
        name: sheet
        schema:
          type: string
      - description: "With a file: the decimal mark, comma or point; needed only for\
          \ numbers such as a lone 1,200"
        in: query
        name: decimal
        schema:
          type: string
      - description: "With a file: the encoding of a text file, such as windows-1251;\
          \ found from its bytes by default"
        in: query
        name: encoding
        schema:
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
              description: "A CSV or XLSX table with the columns unit, time and status."
          multipart/form-data:
            schema:
              type: object
              properties:
                records:
                  type: string
                  format: binary
                  description: "A CSV or XLSX table with the columns unit, time and\
                    \ status."
              required:
              - records
          text/csv:
            schema:
              type: string
              description: "A CSV or XLSX table with the columns unit, time and status."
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
          description: The answer.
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
      summary: "Find whether units that are repaired, and not replaced, fail more\
        \ often as they age."
      tags:
      - Estimation
  /api/v1/estimation/state-graph:
    post:
      description: Estimate a state graph's rates from logs or from inspection findings.
      operationId: graphRecords
      parameters:
      - description: "With a file: continuous if every change is logged, inspections\
          \ if states are seen only at the recorded times; required"
        in: query
        name: observed
        schema:
          type: string
          enum:
          - continuous
          - inspections
      - description: "With a file: the changes that can happen, each as from-&gt;to;\
          \ by default those seen"
        in: query
        name: transitions
        schema:
          type: array
          items:
            type: string
          minItems: 1
      - description: "With a file: with inspections, the states whose entry is timed\
          \ exactly"
        in: query
        name: exactStates
        schema:
          type: array
          items:
            type: string
      - description: "With a file: of the two-sided bounds; 0.9 by default"
        in: query
        name: confidence
        schema:
          type: number
          format: double
          exclusiveMaximum: 1
          exclusiveMinimum: 0
      - description: "With a file: the header of the units"
        in: query
        name: unitColumn
        schema:
          type: string
      - description: "With a file: the header of the times"
        in: query
        name: timeColumn
        schema:
          type: string
      - description: "With a file: the header of the states"
        in: query
        name: stateColumn
        schema:
          type: string
      - description: "With a file: the name of the XLSX sheet, if several could hold\
          \ the table"
        in: query
        name: sheet
        schema:
          type: string
      - description: "With a file: the decimal mark, comma or point; needed only for\
          \ numbers such as a lone 1,200"
        in: query
        name: decimal
        schema:
          type: string
      - description: "With a file: the encoding of a text file, such as windows-1251;\
          \ found from its bytes by default"
        in: query
        name: encoding
        schema:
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
              description: "A CSV or XLSX table with the columns unit, time and state."
          multipart/form-data:
            schema:
              type: object
              properties:
                records:
                  type: string
                  format: binary
                  description: "A CSV or XLSX table with the columns unit, time and\
                    \ state."
              required:
              - records
          text/csv:
            schema:
              type: string
              description: "A CSV or XLSX table with the columns unit, time and state."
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
          description: The answer.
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
      summary: Estimate a state graph's rates from logs or from inspection findings.
      tags:
      - Estimation
  /api/v1/fleet/forecast:
    post:
      description: "Forecast the failures to come from today's ages, with an exact\
        \ prediction range."
      operationId: forecast
      parameters:
      - description: "With a file: the kind of law; the normal is truncated at zero"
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
      - description: "With a file: exponential: failures per unit of time"
        in: query
        name: rate
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "With a file: weibull and gamma: above 1 for wear"
        in: query
        name: shape
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "With a file: weibull and gamma: in units of time"
        in: query
        name: scale
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "With a file: lognormal: the mean of the natural logarithm of\
          \ the life"
        in: query
        name: mu
        schema:
          type: number
          format: double
      - description: "With a file: lognormal: the standard deviation of that logarithm"
        in: query
        name: sigma
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "With a file: normal: in units of time, before truncation"
        in: query
        name: mean
        schema:
          type: number
          format: double
      - description: "With a file: normal: the standard deviation, in units of time,\
          \ before truncation"
        in: query
        name: sd
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "With a file: weibull: the age up to which no unit fails; 0 by\
          \ default"
        in: query
        name: threshold
        schema:
          type: number
          format: double
          minimum: 0
      - description: "With a file: mixture: the populations, of which a share left\
          \ over never fails; competing: the failure modes; written as a list in JSON"
        in: query
        name: components
        schema:
          type: string
      - description: "With a file: further uses of each unit; required"
        in: query
        name: horizons
        schema:
          type: array
          items:
            type: number
            format: double
            minimum: 0
          minItems: 1
      - description: "With a file: whether a failed unit is followed by a new one;\
          \ true by default"
        in: query
        name: replaced
        schema:
          type: boolean
      - description: "With a file: of the two-sided prediction range; 0.9 by default"
        in: query
        name: confidence
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
          maximum: 0.999999
      - description: "With a file: the header of the ages, needed if several could\
          \ be meant, such as TSN and TSO"
        in: query
        name: ageColumn
        schema:
          type: string
      - description: "With a file: the header of the numbers of units"
        in: query
        name: countColumn
        schema:
          type: string
      - description: "With a file: the name of the XLSX sheet, if several could hold\
          \ the table"
        in: query
        name: sheet
        schema:
          type: string
      - description: "With a file: the decimal mark, comma or point; needed only for\
          \ numbers such as a lone 1,200"
        in: query
        name: decimal
        schema:
          type: string
      - description: "With a file: the encoding of a text file, such as windows-1251;\
          \ found from its bytes by default"
        in: query
        name: encoding
        schema:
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
            schema:
              $ref: "#/components/schemas/ForecastRequest"
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
              description: "A CSV or XLSX table of the units in service, with the\
                \ column age, and perhaps count."
          multipart/form-data:
            schema:
              type: object
              properties:
                units:
                  type: string
                  format: binary
                  description: "A CSV or XLSX table of the units in service, with\
                    \ the column age, and perhaps count."
              required:
              - units
          text/csv:
            schema:
              type: string
              description: "A CSV or XLSX table of the units in service, with the\
                \ column age, and perhaps count."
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
          description: The answer.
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
      summary: "Forecast the failures to come from today's ages, with an exact prediction\
        \ range."
      tags:
      - Fleet
  /api/v1/fleet/lives:
    post:
      description: "Find the units' lives, with the survivors, from dated removals\
        \ and utilisation."
      operationId: lives
      parameters:
      - description: "With a file: what the lives count: hours, the default, cycles\
          \ or days"
        in: query
        name: clock
        schema:
          type: string
          enum:
          - hours
          - cycles
          - days
      - description: "With a file: whether every unit was new when its aircraft's\
          \ utilisation starts; false by default"
        in: query
        name: newAtStart
        schema:
          type: boolean
      - description: "With a file: the parts to answer for; all by default"
        in: query
        name: onlyParts
        schema:
          type: array
          items:
            type: string
          minItems: 1
      - description: "With a file: the header of the parts, in each table that has\
          \ it"
        in: query
        name: partColumn
        schema:
          type: string
      - description: "With a file: the header of the column that tells unscheduled\
          \ removals from scheduled ones"
        in: query
        name: statusColumn
        schema:
          type: string
      - description: "With a file: the status values that mean an unscheduled removal;\
          \ the other of two values is then a scheduled one"
        in: query
        name: failureValues
        schema:
          type: array
          items:
            type: string
      - description: "With a file: the status values that mean a scheduled removal"
        in: query
        name: suspensionValues
        schema:
          type: array
          items:
            type: string
      - description: "With a file: true if the table has no status column because\
          \ every removal was unscheduled"
        in: query
        name: allFailed
        schema:
          type: boolean
      - description: "With a file: dmy, mdy or ymd; needed only if no date shows whether\
          \ 03/04 is March or April"
        in: query
        name: dateOrder
        schema:
          type: string
          enum:
          - dmy
          - mdy
          - ymd
      - description: "With a file: the header of the aircraft, in each table that\
          \ has it"
        in: query
        name: aircraftColumn
        schema:
          type: string
      - description: "With a file: the header of the dates of removal"
        in: query
        name: dateColumn
        schema:
          type: string
      - description: "With a file: the header of the positions"
        in: query
        name: positionColumn
        schema:
          type: string
      - description: "With a file: the header of the removed units' serial numbers"
        in: query
        name: serialColumn
        schema:
          type: string
      - description: "With a file: the header of the shop's findings"
        in: query
        name: findingColumn
        schema:
          type: string
      - description: "With a file: the findings that mean no fault found, besides\
          \ NFF and the like"
        in: query
        name: noFaultFoundValues
        schema:
          type: array
          items:
            type: string
      - description: "With a file: the header of the dates of installation"
        in: query
        name: installedColumn
        schema:
          type: string
      - description: "With a file: the header of the removed units' ages, such as\
          \ TSO; TSI and CSI need no naming"
        in: query
        name: ageColumn
        schema:
          type: string
      - description: "With a file: the header of the utilisation's months"
        in: query
        name: monthColumn
        schema:
          type: string
      - description: "With a file: the header of the hours that were flown in each\
          \ month"
        in: query
        name: hoursColumn
        schema:
          type: string
      - description: "With a file: the header of the cycles that were flown in each\
          \ month"
        in: query
        name: cyclesColumn
        schema:
          type: string
      - description: "With a file: the name of the XLSX sheet, if several could hold\
          \ the table"
        in: query
        name: sheet
        schema:
          type: string
      - description: "With a file: the decimal mark, comma or point; needed only for\
          \ numbers such as a lone 1,200"
        in: query
        name: decimal
        schema:
          type: string
      - description: "With a file: the encoding of a text file, such as windows-1251;\
          \ found from its bytes by default"
        in: query
        name: encoding
        schema:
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
              description: "A CSV or XLSX table with the columns date, aircraft, part\
                \ and status, and perhaps position, serial, finding, installed, age,\
                \ ATA and QPA. A workbook may hold the utilisation and the parts too."
          multipart/form-data:
            schema:
              type: object
              properties:
                parts:
                  type: string
                  format: binary
                  description: "A table with the column name, and any of quantity,\
                    \ ata and turnaroundDays."
                removals:
                  type: string
                  format: binary
                  description: "A CSV or XLSX table with the columns date, aircraft,\
                    \ part and status, and perhaps position, serial, finding, installed,\
                    \ age, ATA and QPA. A workbook may hold the utilisation and the\
                    \ parts too."
                utilisation:
                  type: string
                  format: binary
                  description: "A table with the columns aircraft, month, hours and\
                    \ perhaps cycles, or a grid of aircraft by months."
              required:
              - removals
          text/csv:
            schema:
              type: string
              description: "A CSV or XLSX table with the columns date, aircraft, part\
                \ and status, and perhaps position, serial, finding, installed, age,\
                \ ATA and QPA. A workbook may hold the utilisation and the parts too."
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
          description: The answer.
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
      summary: "Find the units' lives, with the survivors, from dated removals and\
        \ utilisation."
      tags:
      - Fleet
  /api/v1/fleet/reliability:
    post:
      description: "Make the monthly reliability report: removal rates, MTBUR, alerts,\
        \ trends and spares."
      operationId: reliability
      parameters:
      - description: "With a file: the report's last month, such as 2025-03; the utilisation's\
          \ last by default"
        in: query
        name: asOf
        schema:
          type: string
      - description: "With a file: the months, ending then, that an alert judges;\
          \ 3 by default"
        in: query
        name: window
        schema:
          type: integer
          format: int32
          maximum: 1200
          minimum: 1
      - description: "With a file: the months before those, by which it judges them;\
          \ 12 by default"
        in: query
        name: baseline
        schema:
          type: integer
          format: int32
          maximum: 1200
          minimum: 1
      - description: "With a file: the chance that the spares suffice; 0.95 by default"
        in: query
        name: protection
        schema:
          type: number
          format: double
          exclusiveMaximum: 1
          exclusiveMinimum: 0
      - description: "With a file: the parts to report; all by default. Chapters and\
          \ aircraft still count every part."
        in: query
        name: onlyParts
        schema:
          type: array
          items:
            type: string
          minItems: 1
      - description: "With a file: false leaves out the figures of each month"
        in: query
        name: months
        schema:
          type: boolean
      - description: "With a file: exact, the default, keeps its false-alert rate\
          \ in any fleet; poisson and meanPlusSigma are the customary ones"
        in: query
        name: method
        schema:
          type: string
          enum:
          - exact
          - poisson
          - meanPlusSigma
      - description: "With a file: one minus the chance of a false alert, or of a\
          \ false trend; 0.95 by default"
        in: query
        name: confidence
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
          maximum: 0.999999999
      - description: "With a file: the standard deviations of meanPlusSigma; 2 by\
          \ default"
        in: query
        name: sigmas
        schema:
          type: number
          format: double
          minimum: 0
      - description: "With a file: the header of the parts, in each table that has\
          \ it"
        in: query
        name: partColumn
        schema:
          type: string
      - description: "With a file: the header of the column that tells unscheduled\
          \ removals from scheduled ones"
        in: query
        name: statusColumn
        schema:
          type: string
      - description: "With a file: the status values that mean an unscheduled removal;\
          \ the other of two values is then a scheduled one"
        in: query
        name: failureValues
        schema:
          type: array
          items:
            type: string
      - description: "With a file: the status values that mean a scheduled removal"
        in: query
        name: suspensionValues
        schema:
          type: array
          items:
            type: string
      - description: "With a file: true if the table has no status column because\
          \ every removal was unscheduled"
        in: query
        name: allFailed
        schema:
          type: boolean
      - description: "With a file: dmy, mdy or ymd; needed only if no date shows whether\
          \ 03/04 is March or April"
        in: query
        name: dateOrder
        schema:
          type: string
          enum:
          - dmy
          - mdy
          - ymd
      - description: "With a file: the header of the aircraft, in each table that\
          \ has it"
        in: query
        name: aircraftColumn
        schema:
          type: string
      - description: "With a file: the header of the dates of removal"
        in: query
        name: dateColumn
        schema:
          type: string
      - description: "With a file: the header of the positions"
        in: query
        name: positionColumn
        schema:
          type: string
      - description: "With a file: the header of the removed units' serial numbers"
        in: query
        name: serialColumn
        schema:
          type: string
      - description: "With a file: the header of the shop's findings"
        in: query
        name: findingColumn
        schema:
          type: string
      - description: "With a file: the findings that mean no fault found, besides\
          \ NFF and the like"
        in: query
        name: noFaultFoundValues
        schema:
          type: array
          items:
            type: string
      - description: "With a file: the header of the dates of installation"
        in: query
        name: installedColumn
        schema:
          type: string
      - description: "With a file: the header of the removed units' ages, such as\
          \ TSO; TSI and CSI need no naming"
        in: query
        name: ageColumn
        schema:
          type: string
      - description: "With a file: the header of the utilisation's months"
        in: query
        name: monthColumn
        schema:
          type: string
      - description: "With a file: the header of the hours that were flown in each\
          \ month"
        in: query
        name: hoursColumn
        schema:
          type: string
      - description: "With a file: the header of the cycles that were flown in each\
          \ month"
        in: query
        name: cyclesColumn
        schema:
          type: string
      - description: "With a file: the name of the XLSX sheet, if several could hold\
          \ the table"
        in: query
        name: sheet
        schema:
          type: string
      - description: "With a file: the decimal mark, comma or point; needed only for\
          \ numbers such as a lone 1,200"
        in: query
        name: decimal
        schema:
          type: string
      - description: "With a file: the encoding of a text file, such as windows-1251;\
          \ found from its bytes by default"
        in: query
        name: encoding
        schema:
          type: string
      requestBody:
        content:
          application/json:
            examples:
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
              description: "A CSV or XLSX table with the columns date, aircraft, part\
                \ and status, and perhaps position, serial, finding, installed, age,\
                \ ATA and QPA. A workbook may hold the utilisation and the parts too."
          multipart/form-data:
            schema:
              type: object
              properties:
                parts:
                  type: string
                  format: binary
                  description: "A table with the column name, and any of quantity,\
                    \ ata and turnaroundDays."
                removals:
                  type: string
                  format: binary
                  description: "A CSV or XLSX table with the columns date, aircraft,\
                    \ part and status, and perhaps position, serial, finding, installed,\
                    \ age, ATA and QPA. A workbook may hold the utilisation and the\
                    \ parts too."
                utilisation:
                  type: string
                  format: binary
                  description: "A table with the columns aircraft, month, hours and\
                    \ perhaps cycles, or a grid of aircraft by months."
              required:
              - removals
          text/csv:
            schema:
              type: string
              description: "A CSV or XLSX table with the columns date, aircraft, part\
                \ and status, and perhaps position, serial, finding, installed, age,\
                \ ATA and QPA. A workbook may hold the utilisation and the parts too."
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
          description: The answer.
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
      summary: "Make the monthly reliability report: removal rates, MTBUR, alerts,\
        \ trends and spares."
      tags:
      - Fleet
  /api/v1/intervals/damage-development:
    post:
      description: Find the damage peak for any laws of damage and of its development.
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
          description: The answer.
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
      summary: Find the damage peak for any laws of damage and of its development.
      tags:
      - Intervals
  /api/v1/intervals/damage-peak:
    post:
      description: Find when a unit is most likely damaged but not yet failed.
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
          description: The answer.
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
      summary: Find when a unit is most likely damaged but not yet failed.
      tags:
      - Intervals
  /api/v1/intervals/economic:
    post:
      description: Find the interval that best weighs cost against reliability.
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
          description: The answer.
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
      summary: Find the interval that best weighs cost against reliability.
      tags:
      - Intervals
  /api/v1/intervals/entropy-doctrine:
    post:
      description: "Find the same interval by the entropy doctrine, without probabilities."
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
          description: The answer.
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
      summary: "Find the same interval by the entropy doctrine, without probabilities."
      tags:
      - Intervals
  /api/v1/intervals/inspection:
    post:
      description: Find how often to inspect for defects.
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
          description: The answer.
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
      summary: Find how often to inspect for defects.
      tags:
      - Intervals
  /api/v1/intervals/limit:
    post:
      description: Show the interval and a probability as two roots approach each
        other.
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
          description: The answer.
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
      summary: Show the interval and a probability as two roots approach each other.
      tags:
      - Intervals
  /api/v1/intervals/poisson-threshold:
    post:
      description: Find when a number of damages becomes too likely.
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
          description: The answer.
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
      summary: Find when a number of damages becomes too likely.
      tags:
      - Intervals
  /api/v1/limits:
    get:
      description: Show what one request may ask for.
      operationId: limits
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Limits"
          description: The answer.
      summary: Show what one request may ask for.
      tags:
      - Service
  /api/v1/markov/closed-form:
    post:
      description: Solve a small graph in formulas.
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
          description: The answer.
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
      summary: Solve a small graph in formulas.
      tags:
      - State graphs
  /api/v1/markov/import:
    post:
      description: "Turn a PRISM model or export, a table of arcs or a rate matrix\
        \ into a model."
      operationId: importGraph
      parameters:
      - description: "With a file: the name of the XLSX sheet, if several could hold\
          \ the table"
        in: query
        name: sheet
        schema:
          type: string
      - description: "With a file: the decimal mark, comma or point; needed only for\
          \ numbers such as a lone 1,200"
        in: query
        name: decimal
        schema:
          type: string
      - description: "With a file: the encoding of a text file, such as windows-1251;\
          \ found from its bytes by default"
        in: query
        name: encoding
        schema:
          type: string
      - description: "With a file: the constants that a PRISM model leaves open, as\
          \ in N=16,rate=0.5"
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
                  description: A PRISM .lab file; gzip too.
                transitions:
                  type: string
                  format: binary
                  description: "A ctmc in the PRISM language, a PRISM .tra file, or\
                    \ a CSV or XLSX table of arcs (from, to, rate) or rate matrix;\
                    \ gzip too."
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
              description: "A ctmc in the PRISM language, a PRISM .tra file, or a\
                \ CSV or XLSX table of arcs (from, to, rate) or rate matrix; gzip\
                \ too."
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
              description: "A ctmc in the PRISM language, a PRISM .tra file, or a\
                \ CSV or XLSX table of arcs (from, to, rate) or rate matrix; gzip\
                \ too."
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
          description: The answer.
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
      summary: "Turn a PRISM model or export, a table of arcs or a rate matrix into\
        \ a model."
      tags:
      - State graphs
  /api/v1/markov/measures:
    post:
      description: "Find reliability, availability, mean time to failure and the steady\
        \ state."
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
          description: The answer.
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
      summary: "Find reliability, availability, mean time to failure and the steady\
        \ state."
      tags:
      - State graphs
  /api/v1/markov/sensitivity:
    post:
      description: Find which rates a probability depends on most.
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
          description: The answer.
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
      summary: Find which rates a probability depends on most.
      tags:
      - State graphs
  /api/v1/markov/transient:
    post:
      description: Find the probability of each state over time.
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
          description: The answer.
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
      summary: Find the probability of each state over time.
      tags:
      - State graphs
  /api/v1/programme/grouping:
    post:
      description: "Pack tasks into checks, or design the checks of least annual cost."
      operationId: grouping
      parameters:
      - description: "With a file: operating hours in a year; required"
        in: query
        name: annualHours
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "With a file: perYear, the default, or withinYear"
        in: query
        name: counting
        schema:
          type: string
          enum:
          - perYear
          - withinYear
      - description: "With a file: the checks, each as name:interval:downtimeCost"
        in: query
        name: checks
        schema:
          type: array
          items:
            type: string
          maxItems: 1000
          minItems: 1
      - description: "With a file: of a design: every interval is a multiple of this,\
          \ in hours"
        in: query
        name: step
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "With a file: of a design: the longest interval, in hours"
        in: query
        name: maxInterval
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "With a file: of a design: the most checks"
        in: query
        name: maxChecks
        schema:
          type: integer
          format: int32
          maximum: 100
          minimum: 1
      - description: "With a file: of a design: the cost of any one check"
        in: query
        name: downtimeCost
        schema:
          type: number
          format: double
          minimum: 0
      - description: "With a file: of a design: whether each interval must divide\
          \ the next; true by default"
        in: query
        name: nested
        schema:
          type: boolean
      - description: "With a file: flights in a year; required with limits in cycles"
        in: query
        name: annualCycles
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "With a file: with the part safety: how long to search for a\
          \ proof; 20 by default"
        in: query
        name: searchSeconds
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "With a file: the name of the XLSX sheet, if several could hold\
          \ the table"
        in: query
        name: sheet
        schema:
          type: string
      - description: "With a file: the decimal mark, comma or point; needed only for\
          \ numbers such as a lone 1,200"
        in: query
        name: decimal
        schema:
          type: string
      - description: "With a file: the encoding of a text file, such as windows-1251;\
          \ found from its bytes by default"
        in: query
        name: encoding
        schema:
          type: string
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
              description: "A CSV or XLSX table with the columns name, cost, maxInterval,\
                \ finds, failureCost, life, and the law's parameters."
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
                  description: "The request's field safety, as a file of JSON."
                tasks:
                  type: string
                  format: binary
                  description: "A CSV or XLSX table with the columns name, cost, maxInterval,\
                    \ finds, failureCost, life, and the law's parameters."
              required:
              - tasks
          text/csv:
            schema:
              type: string
              description: "A CSV or XLSX table with the columns name, cost, maxInterval,\
                \ finds, failureCost, life, and the law's parameters."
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
          description: The answer.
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
      summary: "Pack tasks into checks, or design the checks of least annual cost."
      tags:
      - Programme
  /api/v1/programme/plan:
    post:
      description: "Go from life records, or from dated removals and utilisation,\
        \ to a whole programme in one call."
      operationId: plan
      parameters:
      - description: "With a file: operating hours in a year; required"
        in: query
        name: annualHours
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "With a file: perYear, the default, or withinYear"
        in: query
        name: counting
        schema:
          type: string
          enum:
          - perYear
          - withinYear
      - description: "With a file: the checks, each as name:interval:downtimeCost"
        in: query
        name: checks
        schema:
          type: array
          items:
            type: string
          maxItems: 1000
          minItems: 1
      - description: "With a file: of a design: every interval is a multiple of this,\
          \ in hours"
        in: query
        name: step
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "With a file: of a design: the longest interval, in hours"
        in: query
        name: maxInterval
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "With a file: of a design: the most checks"
        in: query
        name: maxChecks
        schema:
          type: integer
          format: int32
          maximum: 100
          minimum: 1
      - description: "With a file: of a design: the cost of any one check"
        in: query
        name: downtimeCost
        schema:
          type: number
          format: double
          minimum: 0
      - description: "With a file: of a design: whether each interval must divide\
          \ the next; true by default"
        in: query
        name: nested
        schema:
          type: boolean
      - description: "With a file: flights in a year; required with limits in cycles"
        in: query
        name: annualCycles
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "With a file: with the part safety: how long to search for a\
          \ proof; 20 by default"
        in: query
        name: searchSeconds
        schema:
          type: number
          format: double
          exclusiveMinimum: 0
      - description: "With a file: of the two-sided bounds; 0.9 by default"
        in: query
        name: confidence
        schema:
          type: number
          format: double
          exclusiveMaximum: 1
          exclusiveMinimum: 0
      - description: "With a file: with removals: whether every unit was new when\
          \ its aircraft's utilisation starts; false by default"
        in: query
        name: newAtStart
        schema:
          type: boolean
      - description: "With a file: with removals: the parts whose records count; all\
          \ by default"
        in: query
        name: onlyParts
        schema:
          type: array
          items:
            type: string
          minItems: 1
      - description: "With a file: textbook, the default, follows each item's strategy;\
          \ msg3 follows its task"
        in: query
        name: logic
        schema:
          type: string
          enum:
          - textbook
          - msg3
      - description: "With a file: the header of the ages, needed if several could\
          \ be meant, such as TSN and TSO"
        in: query
        name: timeColumn
        schema:
          type: string
      - description: "With a file: the header of the column that tells failures from\
          \ suspensions"
        in: query
        name: statusColumn
        schema:
          type: string
      - description: "With a file: the header of the numbers of units"
        in: query
        name: countColumn
        schema:
          type: string
      - description: "With a file: the header of the last good ages"
        in: query
        name: lastGoodColumn
        schema:
          type: string
      - description: "With a file: the header of the ages at which observation began"
        in: query
        name: entryColumn
        schema:
          type: string
      - description: "With a file: the header of the aircraft's hours at installation,\
          \ which are subtracted from the time"
        in: query
        name: installationColumn
        schema:
          type: string
      - description: "With a file: the header of the parts"
        in: query
        name: partColumn
        schema:
          type: string
      - description: "With a file: the header of the failure modes"
        in: query
        name: modeColumn
        schema:
          type: string
      - description: "With a file: the status values that mean a failure, such as\
          \ 1; the other of two values is then a suspension"
        in: query
        name: failureValues
        schema:
          type: array
          items:
            type: string
      - description: "With a file: the status values that mean a suspension"
        in: query
        name: suspensionValues
        schema:
          type: array
          items:
            type: string
      - description: "With a file: true if the table has no status column because\
          \ every row is a failure"
        in: query
        name: allFailed
        schema:
          type: boolean
      - description: "With a file: the name of the XLSX sheet, if several could hold\
          \ the table"
        in: query
        name: sheet
        schema:
          type: string
      - description: "With a file: the decimal mark, comma or point; needed only for\
          \ numbers such as a lone 1,200"
        in: query
        name: decimal
        schema:
          type: string
      - description: "With a file: the encoding of a text file, such as windows-1251;\
          \ found from its bytes by default"
        in: query
        name: encoding
        schema:
          type: string
      - description: "With a file: dmy, mdy or ymd; needed only if no date shows whether\
          \ 03/04 is March or April"
        in: query
        name: dateOrder
        schema:
          type: string
          enum:
          - dmy
          - mdy
          - ymd
      - description: "With a file: the header of the aircraft, in each table that\
          \ has it"
        in: query
        name: aircraftColumn
        schema:
          type: string
      - description: "With a file: the header of the dates of removal"
        in: query
        name: dateColumn
        schema:
          type: string
      - description: "With a file: the header of the positions"
        in: query
        name: positionColumn
        schema:
          type: string
      - description: "With a file: the header of the removed units' serial numbers"
        in: query
        name: serialColumn
        schema:
          type: string
      - description: "With a file: the header of the shop's findings"
        in: query
        name: findingColumn
        schema:
          type: string
      - description: "With a file: the findings that mean no fault found, besides\
          \ NFF and the like"
        in: query
        name: noFaultFoundValues
        schema:
          type: array
          items:
            type: string
      - description: "With a file: the header of the dates of installation"
        in: query
        name: installedColumn
        schema:
          type: string
      - description: "With a file: the header of the removed units' ages, such as\
          \ TSO; TSI and CSI need no naming"
        in: query
        name: ageColumn
        schema:
          type: string
      - description: "With a file: the header of the utilisation's months"
        in: query
        name: monthColumn
        schema:
          type: string
      - description: "With a file: the header of the hours that were flown in each\
          \ month"
        in: query
        name: hoursColumn
        schema:
          type: string
      - description: "With a file: the header of the cycles that were flown in each\
          \ month"
        in: query
        name: cyclesColumn
        schema:
          type: string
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
                checks:
                  type: string
                  format: binary
                  description: "A table of checks, with the columns name, interval\
                    \ and downtimeCost."
                items:
                  type: string
                  format: binary
                  description: A table with the items' fields as columns.
                parts:
                  type: string
                  format: binary
                  description: "A table with the column name, and any of quantity,\
                    \ ata and turnaroundDays."
                records:
                  type: string
                  format: binary
                  description: "A CSV or XLSX table with the columns part, time and\
                    \ status; or else send removals and utilisation."
                removals:
                  type: string
                  format: binary
                  description: "A CSV or XLSX table with the columns date, aircraft,\
                    \ part and status, and perhaps position, serial, finding, installed,\
                    \ age, ATA and QPA. A workbook may hold the utilisation and the\
                    \ parts too."
                safety:
                  type: string
                  format: binary
                  description: "The request's field safety, as a file of JSON."
                utilisation:
                  type: string
                  format: binary
                  description: "A table with the columns aircraft, month, hours and\
                    \ perhaps cycles, or a grid of aircraft by months."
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
          description: The answer.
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
      summary: "Go from life records, or from dated removals and utilisation, to a\
        \ whole programme in one call."
      tags:
      - Programme
  /api/v1/programme/strategy:
    post:
      description: "Choose how each item is maintained, with the reasons."
      operationId: strategy
      parameters:
      - description: "With a file: the name of the XLSX sheet, if several could hold\
          \ the table"
        in: query
        name: sheet
        schema:
          type: string
      - description: "With a file: the decimal mark, comma or point; needed only for\
          \ numbers such as a lone 1,200"
        in: query
        name: decimal
        schema:
          type: string
      - description: "With a file: the encoding of a text file, such as windows-1251;\
          \ found from its bytes by default"
        in: query
        name: encoding
        schema:
          type: string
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
              description: "A CSV or XLSX table with the items' fields as columns,\
                \ holding yes or no."
          multipart/form-data:
            schema:
              type: object
              properties:
                items:
                  type: string
                  format: binary
                  description: "A CSV or XLSX table with the items' fields as columns,\
                    \ holding yes or no."
              required:
              - items
          text/csv:
            schema:
              type: string
              description: "A CSV or XLSX table with the items' fields as columns,\
                \ holding yes or no."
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
          description: The answer.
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
      summary: "Choose how each item is maintained, with the reasons."
      tags:
      - Programme
  /api/v1/safety/assessment:
    post:
      description: "Check flight situations against their norms, and find how often\
        \ a hidden failure must be checked."
      operationId: assessment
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
          description: The answer.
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
      summary: "Check flight situations against their norms, and find how often a\
        \ hidden failure must be checked."
      tags:
      - Flight safety
  /api/v1/safety/block-diagram:
    post:
      description: Find the reliability of a block diagram.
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
          description: The answer.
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
      summary: Find the reliability of a block diagram.
      tags:
      - Flight safety
  /api/v1/safety/dynamic-fault-tree:
    post:
      description: "Find when a tree with spares, dependencies and ordered failures\
        \ fails."
      operationId: dynamicTree
      parameters:
      - description: "With a file: when the unreliability is wanted, in the unit of\
          \ the rates"
        in: query
        name: times
        schema:
          type: array
          items:
            type: number
            format: double
            minimum: 0
          minItems: 1
      - description: "With a file: whether to answer with the whole tree's state graph\
          \ too"
        in: query
        name: model
        schema:
          type: boolean
      - description: "With a file: the encoding of the file, such as windows-1251;\
          \ found from its bytes by default"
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
                  description: A dynamic fault tree in the Galileo format; gzip too.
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
              description: A dynamic fault tree in the Galileo format; gzip too.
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
          description: The answer.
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
      summary: "Find when a tree with spares, dependencies and ordered failures fails."
      tags:
      - Flight safety
  /api/v1/safety/fault-search:
    post:
      description: Find the cheapest way to locate a fault.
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
          description: The answer.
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
      summary: Find the cheapest way to locate a fault.
      tags:
      - Flight safety
  /api/v1/safety/fault-tree:
    post:
      description: "Find a fault tree's exact probability, its cut sets and the events\
        \ that matter."
      operationId: faultTree
      parameters:
      - description: "With a file: the gate whose probability is wanted; by default\
          \ the one gate that no other uses"
        in: query
        name: top
        schema:
          type: string
      - description: "With a file: the mission time; 1 by default"
        in: query
        name: time
        schema:
          type: number
          format: double
          minimum: 0
      - description: "With a file: what to find beside the probability; both by default,\
          \ and empty for neither"
        in: query
        name: analyses
        schema:
          type: array
          items:
            type: string
            enum:
            - cutSets
            - importance
      - description: "With a file: how many of the likeliest cut sets to list; 20\
          \ by default"
        in: query
        name: listCutSets
        schema:
          type: integer
          format: int32
          maximum: 10000
          minimum: 0
      - description: "With a file: whether a tree that is too large to solve exactly\
          \ gets guaranteed bounds, in place of a refusal"
        in: query
        name: bounds
        schema:
          type: boolean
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
          description: The answer.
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
      summary: "Find a fault tree's exact probability, its cut sets and the events\
        \ that matter."
      tags:
      - Flight safety
  /api/v1/safety/import:
    post:
      description: "List the tree of Open-PSA files or of a Galileo file, in the fields\
        \ of the JSON requests."
      operationId: importTree
      parameters:
      - description: "With a file: the encoding of a Galileo file, such as windows-1251;\
          \ found from its bytes by default"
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
                    \ files, or a Galileo file; gzip too."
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
                \ or a Galileo file; gzip too."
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
          description: The answer.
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
      summary: "List the tree of Open-PSA files or of a Galileo file, in the fields\
        \ of the JSON requests."
      tags:
      - Flight safety
  /api/v1/tables/preview:
    post:
      description: "Show a table's cells, and tell what it seems to hold."
      operationId: previewTable
      parameters:
      - description: "With a file: the name of the XLSX sheet; the first by default"
        in: query
        name: sheet
        schema:
          type: string
      - description: "With a file: the encoding of a text file, such as windows-1251;\
          \ found from its bytes by default"
        in: query
        name: encoding
        schema:
          type: string
      - description: "With a file: of a text file, as a route's reading gives it;\
          \ by default the one that gives most rows the same width"
        in: query
        name: delimiter
        schema:
          type: string
      - description: "With a file: the number of the first row to show; 1 by default"
        in: query
        name: from
        schema:
          type: integer
          format: int32
          exclusiveMinimum: 0
      - description: "With a file: how many rows to show; 100 by default"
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
                  description: A CSV or XLSX table; gzip too.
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
              description: A CSV or XLSX table; gzip too.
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
          description: The answer.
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
      summary: "Show a table's cells, and tell what it seems to hold."
      tags:
      - Service
components:
  responses:
    Error400:
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
      description: The request is invalid; `errors` names each fault and its place.
    Error413:
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
      description: The body is too large.
    Error415:
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
      description: The body's type or encoding is not supported.
    Error422:
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
      description: "The request is valid, but beyond a limit or not computable; `detail`\
        \ says what to do instead."
    Error503:
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
      description: The service is busy; try again after the seconds in `Retry-After`.
  schemas:
    Alert:
      type: object
      description: "The window beside the baseline. Rates are per 1,000 hours."
      properties:
        baselineRate:
          type:
          - number
          - "null"
          format: double
          description: that of the baseline; null without a level
        count:
          type: integer
          format: int64
          description: the window's unscheduled removals
        level:
          type:
          - number
          - "null"
          format: double
          description: "the highest rate that raises no alert; null if the history\
            \ is too short, or either period has no hours"
        pValue:
          type:
          - number
          - "null"
          format: double
          description: "the chance of so many removals or more in the window, if the\
            \ rate had not changed; null without a level"
        raised:
          type: boolean
          description: whether the rate exceeds the level; false without a level
        rate:
          type:
          - number
          - "null"
          format: double
          description: their rate; null without hours
      required:
      - count
      - raised
    AlertSpec:
      type: object
      description: How the alert levels are set.
      properties:
        confidence:
          type:
          - number
          - "null"
          format: double
          description: "one minus the chance of a false alert, or of a false trend;\
            \ 0.95 by default"
          exclusiveMinimum: 0
          maximum: 0.999999999
        method:
          type:
          - string
          - "null"
          description: "exact, the default, keeps its false-alert rate in any fleet;\
            \ poisson and meanPlusSigma are the customary ones"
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
          description: the standard deviations of meanPlusSigma; 2 by default
          minimum: 0
    Approach:
      type: object
      description: The results at one value of the varied rate.
      properties:
        interval:
          type:
          - number
          - "null"
          format: double
          description: the time of the peak; null if there is none
        offset:
          type: number
          format: double
          description: the rate's relative distance from the limit; negative below
            it
        probability:
          type: number
          format: double
          description: the state's probability at the given time
        rate:
          type: number
          format: double
          description: "the varied rate, per unit of time"
        textbookInterval:
          type:
          - number
          - "null"
          format: double
          description: the same time by the textbook formula in plain doubles; null
            where that gives no number or the graph is not of three states
        textbookProbability:
          type:
          - number
          - "null"
          format: double
          description: "the same probability by the textbook formula, likewise"
      required:
      - offset
      - probability
      - rate
    AssessmentAnswer:
      type: object
      description: Whether the norms are kept.
      properties:
        assumptions:
          type: array
          description: what the result takes for granted
          items:
            $ref: "#/components/schemas/Assumption"
        longestInspectionInterval:
          type:
          - number
          - "null"
          format: double
          description: "the longest interval for the event in solveFor that keeps\
            \ every norm, in hours and a whole number of flights; null if none does\
            \ or any does"
        longestSafeInterval:
          type:
          - number
          - "null"
          format: double
          description: "the longest interval for the event in solveFor, in hours,\
            \ that may be rounded down: every shorter whole number of flights keeps\
            \ every norm too. It is 0 if a check before every flight breaks a norm,\
            \ and null if no interval keeps the norms or every interval does."
        meets:
          type: boolean
          description: whether every situation keeps its norm
        outcome:
          type:
          - string
          - "null"
          description: of that search; null if there was none
          enum:
          - limit
          - unlimited
          - infeasible
          - null
        situations:
          type: array
          description: "each situation, in the order asked"
          items:
            $ref: "#/components/schemas/Compliance"
        warnings:
          type: array
          description: what to know before relying on the result
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - meets
      - situations
      - warnings
    AssessmentRequest:
      type: object
      description: "A fault tree whose gates lead to flight situations. Rates are\
        \ per hour, and times in hours."
      properties:
        analyses:
          type:
          - array
          - "null"
          description: "what to find for each situation, over the same flights as\
            \ its figure; neither by default"
          items:
            type: string
            enum:
            - cutSets
            - importance
        commonCauseGroups:
          type:
          - array
          - "null"
          description: events that can be struck together
          items:
            $ref: "#/components/schemas/CommonCauseSpec"
        events:
          type: array
          description: the basic events; an ordinary one is repaired before each flight
          items:
            $ref: "#/components/schemas/EventSpec"
          minItems: 1
        flightHours:
          type: number
          format: double
          description: "the length of a flight, in hours"
          exclusiveMinimum: 0
        gates:
          type: array
          description: "the gates, in any order"
          items:
            $ref: "#/components/schemas/GateSpec"
        listCutSets:
          type:
          - integer
          - "null"
          format: int32
          description: how many of the likeliest cut sets to list; 20 by default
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
          description: "the highest allowed probability per flight hour, by class;\
            \ by default 1e-3, 1e-5, 1e-7 and 1e-9 for R1 to R4"
        serviceLifeHours:
          type:
          - number
          - "null"
          format: double
          description: "the aircraft's life in hours, over which a new aircraft must\
            \ also keep the norms; 100,000 by default"
          exclusiveMinimum: 0
        situations:
          type: array
          description: the gates to assess
          items:
            $ref: "#/components/schemas/SituationSpec"
          maxItems: 1000
          minItems: 1
        solveFor:
          type:
          - string
          - "null"
          description: a hidden event whose longest allowed inspection interval is
            wanted
          maxLength: 10000
        specificRisk:
          anyOf:
          - $ref: "#/components/schemas/RiskLimits"
          - type: "null"
          description: "makes the limits of specific risk binding for R4; without\
            \ it, a breach is a warning"
      required:
      - events
      - flightHours
      - gates
      - situations
    Assumption:
      type: object
      description: "Something that a result takes to be true of the world, and that\
        \ the request cannot confirm."
      properties:
        code:
          type: string
          description: a stable name for programs
        message:
          type: string
          description: the same in words
      required:
      - code
      - message
    AtLimit:
      type: object
      description: The results at the limit.
      properties:
        interval:
          type:
          - number
          - "null"
          format: double
          description: the time of the peak; null if there is none
        probability:
          type: number
          format: double
          description: the state's probability at the given time
        rate:
          type: number
          format: double
          description: "the varied rate, per unit of time"
      required:
      - probability
      - rate
    Band:
      type: object
      description: "Quantiles of the interval, in the request's unit of time."
      properties:
        lower:
          type: number
          format: double
          description: the band's lower end
        median:
          type: number
          format: double
          description: the middle draw
        upper:
          type: number
          format: double
          description: the band's upper end
      required:
      - lower
      - median
      - upper
    Block:
      type: object
      description: A block.
      properties:
        inputs:
          type: array
          description: the names of components and other blocks
          items:
            type: string
            maxLength: 10000
          minItems: 1
        k:
          type:
          - integer
          - "null"
          format: int32
          description: "for kOutOfN, how many inputs must work"
        name:
          type: string
          description: its name
          maxLength: 10000
        type:
          type: string
          description: "it works if all its inputs do, if any does, or if k of them\
            \ do"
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
      description: The reliability of a system of blocks.
      properties:
        assumptions:
          type: array
          description: what the result takes for granted
          items:
            $ref: "#/components/schemas/Assumption"
        mttf:
          type:
          - number
          - "null"
          format: double
          description: its mean time to failure; null if it may last for ever
        reliability:
          type: array
          description: the probability that it still works
          items:
            type: number
            format: double
        times:
          type: array
          description: "the times asked for, in that order"
          items:
            type: number
            format: double
        unreliability:
          type: array
          description: "the probability that it has failed, found directly"
          items:
            type: number
            format: double
        warnings:
          type: array
          description: what to know before relying on the result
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
      description: "A reliability block diagram of independent components, which may\
        \ be repeated in it. Nothing is repaired."
      properties:
        blocks:
          type: array
          description: "the blocks, in any order"
          items:
            $ref: "#/components/schemas/Block"
        components:
          type: array
          description: the components; a probability is that of failure
          items:
            $ref: "#/components/schemas/EventSpec"
          minItems: 1
        grid:
          anyOf:
          - $ref: "#/components/schemas/Grid"
          - type: "null"
          description: "evenly spaced times, in place of the list"
        times:
          type:
          - array
          - "null"
          description: "when its reliability is wanted, in the unit of the rates"
          items:
            type: number
            format: double
            minimum: 0
          minItems: 1
        top:
          type: string
          description: the block that is the system
          maxLength: 10000
      required:
      - blocks
      - components
      - top
    Bounds:
      type: object
      description: "A two-sided confidence interval, in the unit of what it bounds."
      properties:
        lower:
          type:
          - number
          - "null"
          format: double
          description: null if the records do not bound it from below
        upper:
          type:
          - number
          - "null"
          format: double
          description: null if the records do not bound it from above
    Breach:
      type: object
      description: A situation as it would be after the move.
      properties:
        norm:
          type: number
          format: double
          description: the highest allowed
        overServiceLife:
          type: number
          format: double
          description: its mean probability per flight hour over the service life
            of a new aircraft
        perFlightHour:
          type: number
          format: double
          description: its probability
        specificRisk:
          anyOf:
          - $ref: "#/components/schemas/SpecificRisk"
          - type: "null"
          description: null unless its limits are binding
        top:
          type: string
          description: its gate
        withYoungParts:
          type:
          - number
          - "null"
          format: double
          description: "the same as overServiceLife if some of its parts have early\
            \ failures, and otherwise null"
      required:
      - norm
      - overServiceLife
      - perFlightHour
      - top
    Change:
      type: object
      description: A change of state whose rate is wanted.
      properties:
        from:
          type: string
          description: the state that is left
          maxLength: 10000
        to:
          type: string
          description: the state that is entered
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
          description: "the imaginary part, per unit of time"
        multiplicity:
          type: integer
          format: int32
          description: how many times it is a root
        re:
          type: number
          format: double
          description: "the real part, per unit of time"
      required:
      - im
      - multiplicity
      - re
    CheckSpec:
      type: object
      description: A check of the aircraft.
      properties:
        downtimeCost:
          type: number
          format: double
          description: "of one, beside its tasks"
          minimum: 0
        interval:
          type: number
          format: double
          description: hours between two of them
          exclusiveMinimum: 0
        name:
          type: string
          description: its name
          maxLength: 10000
      required:
      - downtimeCost
      - interval
      - name
    ChosenStrategy:
      type: object
      description: An item's strategy.
      properties:
        category:
          type: integer
          format: int32
          description: "of its failure's effect: 5, 6 and 7 are evident, and bear\
            \ on safety, operation or only cost; 8 and 9 are hidden, and bear on safety\
            \ or not"
        name:
          type: string
          description: the item
        reasons:
          type: array
          description: "sentences for a report, naming what ruled out the more progressive\
            \ ones"
          items:
            type: string
        strategy:
          type: string
          description: the most progressive one that its facts allow
          enum:
          - conditionMonitoring
          - onCondition
          - hardTime
        task:
          type: string
          description: what a simplified logic in the manner of MSG-3 would do about
            it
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
      description: The solution in formulas. Polynomials list their coefficients from
        the highest power down.
      properties:
        assumptions:
          type: array
          description: what the result takes for granted
          items:
            $ref: "#/components/schemas/Assumption"
        characteristicPolynomial:
          type: array
          description: det(pI - Q)
          items:
            type: number
            format: double
        diagnostics:
          $ref: "#/components/schemas/RootDiagnostics"
          description: how near the roots are to each other
        equations:
          type: array
          description: "the differential equation of each state, as text"
          items:
            type: string
        equationsLatex:
          type: array
          description: the same in LaTeX
          items:
            type: string
        modes:
          type: array
          description: the summands of the solution
          items:
            $ref: "#/components/schemas/SolutionMode"
        roots:
          type: array
          description: "its distinct roots, by falling real and then imaginary part"
          items:
            $ref: "#/components/schemas/CharacteristicRoot"
        states:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/StateSolution"
          description: the solution for each state and group
        warnings:
          type: array
          description: what to know before relying on the result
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
      description: A small state graph to be solved in formulas.
      properties:
        model:
          $ref: "#/components/schemas/Model"
          description: the state graph; each rate is read as the decimal it spells
      required:
      - model
    ColumnReading:
      type: object
      description: How a column was read.
      properties:
        column:
          type: integer
          format: int32
          description: counted from 1
        header:
          type: string
          description: "with its rows joined, if it has several"
          maxLength: 10000
        role:
          type:
          - string
          - "null"
          description: the field that it was read as; null if it was not used
          maxLength: 10000
        unit:
          type:
          - string
          - "null"
          description: what its header or its cells count in; null if they do not
            say
          maxLength: 10000
      required:
      - column
      - header
    CommonCauseSpec:
      type: object
      description: "Like events that one cause can strike together. Each member's\
        \ probability is its total, common causes included."
      properties:
        factors:
          type: array
          description: beta alone; for mgl those of levels 2 and up; for the alpha
            and phi models those of levels 1 and up
          items:
            type: number
            format: double
            maximum: 1
            minimum: 0
          maxItems: 1000
          minItems: 1
        members:
          type: array
          description: "events with the same probability, rate or life"
          items:
            type: string
            maxLength: 10000
          maxItems: 1000
          minItems: 2
        model:
          type: string
          description: the parametric model; the alpha factors are those of non-staggered
            testing
          enum:
          - betaFactor
          - mgl
          - alphaFactor
          - phiFactor
        name:
          type: string
          description: its name
          maxLength: 10000
      required:
      - factors
      - members
      - model
      - name
    CompareRequest:
      type: object
      description: The same computation before and after an improvement.
      properties:
        after:
          type: object
          additionalProperties: true
          description: another
        before:
          type: object
          additionalProperties: true
          description: a request for that route
        path:
          type: string
          description: "any JSON route, such as /intervals/damage-peak"
          maxLength: 10000
      required:
      - after
      - before
      - path
    Comparison:
      type: object
      description: "Two answers, and how they differ. Lists are compared place by\
        \ place."
      properties:
        after:
          type: object
          additionalProperties: true
          description: the answer to the second
        before:
          type: object
          additionalProperties: true
          description: the answer to the first request
        changes:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/NumberChange"
          description: "each number that changed, by its JSON pointer in the answers"
        otherChanges:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/OtherChange"
          description: "each text or truth value that changed, such as an outcome"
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
          description: the imaginary part
        re:
          type: number
          format: double
          description: the real part
      required:
      - im
      - re
    Compliance:
      type: object
      description: One situation against its norm.
      properties:
        averagedFlights:
          type: integer
          format: int64
          description: "how many flights the average is over: the checks' common cycle,\
            \ or else the service life"
        class:
          type: string
          description: its class
          enum:
          - R1
          - R2
          - R3
          - R4
        cutSets:
          anyOf:
          - $ref: "#/components/schemas/MeanCutSets"
          - type: "null"
          description: "its minimal cut sets, if they were asked for"
        importance:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/MeanImportance"
          description: "of each event under its gate, if that was asked for"
        margin:
          type:
          - number
          - "null"
          format: double
          description: the norm divided by the higher of perFlightHour and overServiceLife;
            null if that is 0
        meets:
          type: boolean
          description: "whether both perFlightHour and overServiceLife keep the norm,\
            \ and an R4 situation has no single failure and keeps any binding specific\
            \ risk. In a programme it is also false if those figures cannot be trusted."
        norm:
          type: number
          format: double
          description: "the highest allowed, per flight hour"
        overServiceLife:
          type: number
          format: double
          description: "its mean probability per flight hour over the service life\
            \ of a new aircraft, with the checks done as they fall due"
        perFlightHour:
          type: number
          format: double
          description: "its exact probability per flight, averaged over the flights,\
            \ over the flight's hours"
        singleFailures:
          type: array
          description: "the failures that alone cause it under some operating conditions,\
            \ sorted"
          items:
            type: string
        specificRisk:
          anyOf:
          - $ref: "#/components/schemas/SpecificRisk"
          - type: "null"
          description: for R4; null without a minimal cut set of one evident and one
            hidden event
        top:
          type: string
          description: its gate
      required:
      - averagedFlights
      - class
      - meets
      - norm
      - overServiceLife
      - perFlightHour
      - singleFailures
      - top
    Conditions:
      type: object
      description: The probability of each condition.
      properties:
        damaged:
          type: number
          format: double
          description: "damaged, but not failed"
        failed:
          type: number
          format: double
          description: failed
        intact:
          type: number
          format: double
          description: no damage yet
      required:
      - damaged
      - failed
      - intact
    CostParts:
      type: object
      description: The annual cost by part.
      properties:
        downtime:
          type: number
          format: double
          description: of the checks themselves
        economicTasks:
          type: number
          format: double
          description: "of the others, their failures included"
        safetyTasks:
          type: number
          format: double
          description: of the tasks that have only a limit
      required:
      - downtime
      - economicTasks
      - safetyTasks
    CostPoint:
      type: object
      description: A row of a cost table.
      properties:
        costRate:
          type: number
          format: double
          description: the whole cost per hour at that interval
          minimum: 0
        interval:
          type: number
          format: double
          description: in hours
          exclusiveMinimum: 0
      required:
      - costRate
      - interval
    CovarianceSpec:
      type: object
      description: "The covariance of the natural logarithms of fitted rates, from\
        \ which the damage peak's 'uncertainty' draws."
      properties:
        matrix:
          type: array
          description: a row and a column for each of them
          items:
            type: array
            items:
              type: number
              format: double
            maxItems: 100
          maxItems: 100
        transitions:
          type: array
          description: "each by its label, or as from-&gt;to if it has none"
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
      description: The comparison of methods.
      properties:
        maxDifference:
          type:
          - number
          - "null"
          format: double
          description: the greatest absolute difference from the answer; null if no
            other method could run
        maxRelativeDifference:
          type:
          - number
          - "null"
          format: double
          description: "the same in relative terms, for probabilities above 1e-250\
            \ and leaving ode aside"
        methods:
          type: array
          description: those that were run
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
          description: "for each method that could not run, why"
      required:
      - methods
      - skipped
    Curve:
      type: object
      description: Values to plot against time.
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
          description: "for each name, its value at each time; null where it has none,\
            \ as a cost rate at time 0"
        times:
          type: array
          description: "the times asked for, in that order"
          items:
            type: number
            format: double
      required:
      - series
      - times
    CutSet:
      type: object
      description: A minimal cut set.
      properties:
        events:
          type: array
          description: "its events, sorted"
          items:
            type: string
        probability:
          type: number
          format: double
          description: the product of their probabilities
      required:
      - events
      - probability
    CutSetSummary:
      type: object
      description: The minimal cut sets.
      properties:
        byOrder:
          type: object
          additionalProperties:
            type: number
          description: how many there are with each number of events
        count:
          type: number
          description: "how many there are, exactly"
        likeliest:
          type: array
          description: "the likeliest of them, by falling probability"
          items:
            $ref: "#/components/schemas/CutSet"
      required:
      - byOrder
      - count
      - likeliest
    DamagePeakAnswer:
      type: object
      description: The best time for maintenance. Times are in the unit of the rates.
      properties:
        assumptions:
          type: array
          description: what the result takes for granted
          items:
            $ref: "#/components/schemas/Assumption"
        curve:
          anyOf:
          - $ref: "#/components/schemas/Curve"
          - type: "null"
          description: "the probability of each state and group, if times were given"
        diagnostics:
          $ref: "#/components/schemas/Diagnostics"
          description: how the numbers were found
        interval:
          type:
          - number
          - "null"
          format: double
          description: the best time within the limits and the horizon; null if there
            is none
        longestAllowed:
          type:
          - number
          - "null"
          format: double
          description: the first time that a limit is broken; null if none ever is
        outcome:
          type: string
          description: "what decided the interval, or why there is none"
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
          description: the state's highest probability; null if that is only approached
            at 0 or at infinity
        probabilities:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
          description: of each state and group at the interval
        uncertainty:
          anyOf:
          - $ref: "#/components/schemas/Uncertainty"
          - type: "null"
          description: "the error bar, if it was asked for"
        warnings:
          type: array
          description: what to know before relying on the result
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - diagnostics
      - outcome
      - warnings
    DamagePeakRequest:
      type: object
      description: "A state graph, the state that maintenance should catch, and the\
        \ limits to keep."
      properties:
        grid:
          anyOf:
          - $ref: "#/components/schemas/Grid"
          - type: "null"
          description: "evenly spaced times, in place of the list"
        horizon:
          type:
          - number
          - "null"
          format: double
          description: "the longest interval of interest, in the unit of the rates"
          exclusiveMinimum: 0
        limits:
          type:
          - array
          - "null"
          description: "bounds on probabilities, which must hold until the interval\
            \ ends"
          items:
            $ref: "#/components/schemas/LimitSpec"
          maxItems: 100
        model:
          $ref: "#/components/schemas/Model"
          description: the state graph
        report:
          type:
          - array
          - "null"
          description: the states and groups to answer for; all by default
          items:
            type: string
            maxLength: 10000
          minItems: 1
        state:
          type: string
          description: the damaged state or group
          maxLength: 10000
        times:
          type:
          - array
          - "null"
          description: when the curve is wanted
          items:
            type: number
            format: double
            minimum: 0
          minItems: 1
        uncertainty:
          anyOf:
          - $ref: "#/components/schemas/UncertaintySpec"
          - type: "null"
          description: "asks for an error bar from the rates given as events and exposure,\
            \ or with a covariance"
      required:
      - model
      - state
    DatedRemoval:
      type: object
      description: A unit that came off an aircraft.
      properties:
        age:
          type:
          - number
          - "null"
          format: double
          description: "its use since it was fitted or renewed, on the clock of the\
            \ lives; rates do not depend on it"
          minimum: 0
        aircraft:
          type: string
          description: as the utilisation names it
          maxLength: 10000
        date:
          type: string
          description: "in any customary spelling, such as 2025-03-14; the removal\
            \ is at the end of that day"
          maxLength: 10000
        finding:
          type:
          - string
          - "null"
          description: what the shop found
          enum:
          - confirmed
          - noFaultFound
          - null
        installed:
          type:
          - string
          - "null"
          description: the date on which it had been fitted
          maxLength: 10000
        part:
          type: string
          description: the kind of part
          maxLength: 10000
        position:
          type:
          - string
          - "null"
          description: where it was fitted; lives need it if an aircraft has several
          maxLength: 10000
        serial:
          type:
          - string
          - "null"
          description: the removed unit's serial number
          maxLength: 10000
        status:
          type: string
          description: "failure for an unscheduled removal, and suspension for a scheduled\
            \ one"
          enum:
          - failure
          - suspension
      required:
      - aircraft
      - date
      - part
      - status
    Decision:
      type: object
      description: "A step of a search along a chain: a test with its two outcomes,\
        \ or the element that has been found."
      properties:
        faulty:
          type:
          - string
          - "null"
          description: "the faulty element, once no test is left"
        ifFaulty:
          anyOf:
          - $ref: "#/components/schemas/Decision"
          - type: "null"
          description: what to do if the fault lies in that element or before it
        ifSound:
          anyOf:
          - $ref: "#/components/schemas/Decision"
          - type: "null"
          description: what to do if it lies further on
        testAfter:
          type:
          - string
          - "null"
          description: the element after which to test
    DesignSpec:
      type: object
      description: The checks to choose from.
      properties:
        downtimeCost:
          type: number
          format: double
          description: "of any one check, beside its tasks"
          minimum: 0
        maxChecks:
          type: integer
          format: int32
          description: the most checks
          maximum: 100
          minimum: 1
        maxInterval:
          type: number
          format: double
          description: "the longest interval, in hours"
          exclusiveMinimum: 0
        nested:
          type:
          - boolean
          - "null"
          description: whether each interval must divide the next; true by default
        step:
          type: number
          format: double
          description: "every interval is a multiple of this, in hours"
          exclusiveMinimum: 0
      required:
      - downtimeCost
      - maxChecks
      - maxInterval
      - step
    DevelopmentAnswer:
      type: object
      description: When a unit is most likely damaged but not yet failed. Times are
        in the unit of the laws.
      properties:
        assumptions:
          type: array
          description: what the result takes for granted
          items:
            $ref: "#/components/schemas/Assumption"
        curve:
          anyOf:
          - $ref: "#/components/schemas/Curve"
          - type: "null"
          description: "the three probabilities, if times were given"
        failureGivenDamage:
          type: number
          format: double
          description: the share of the damaged units that have failed by then
        interval:
          type: number
          format: double
          description: the best time within the limit
        longestAllowed:
          type:
          - number
          - "null"
          format: double
          description: "when the probability of failure reaches its limit; null without\
            \ one, or if it never does"
        outcome:
          type: string
          description: whether a peak or the limit decided the interval
          enum:
          - peak
          - limit
          - horizon
          - noPeak
          - infeasible
        peak:
          $ref: "#/components/schemas/Peak"
          description: the highest probability of being damaged
        probabilities:
          $ref: "#/components/schemas/Conditions"
          description: of the three conditions at the interval
        warnings:
          type: array
          description: what to know before relying on the result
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
      description: "The life until a damage appears, and the life from then until\
        \ failure."
      properties:
        damage:
          $ref: "#/components/schemas/Law"
          description: the law of the time to a damage
        development:
          $ref: "#/components/schemas/Law"
          description: the law of the time from a damage to the failure
        grid:
          anyOf:
          - $ref: "#/components/schemas/Grid"
          - type: "null"
          description: "evenly spaced times, in place of the list"
        maxFailureProbability:
          type:
          - number
          - "null"
          format: double
          description: the highest allowed probability of failure within the interval
          exclusiveMaximum: 1
          exclusiveMinimum: 0
        times:
          type:
          - array
          - "null"
          description: when the curve is wanted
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
      description: How the numbers were found.
      properties:
        engine:
          type:
          - string
          - "null"
          description: "the solver that the method auto chose; null for other methods,\
            \ or if nothing depends on time"
          enum:
          - dense
          - sparse
          - null
        relativeError:
          type:
          - number
          - "null"
          format: double
          description: "the relative error kept for probabilities above 1e-250; null\
            \ for ode, whose error is absolute, or if nothing depends on time"
        rootGap:
          type:
          - number
          - "null"
          format: double
          description: the least relative distance between two roots; given for three
            states
        roots:
          type:
          - string
          - "null"
          description: the kind of the characteristic roots; given for three states
          enum:
          - distinct
          - nearlyRepeated
          - repeated
          - complex
          - null
        states:
          type: integer
          format: int32
          description: the number of states
        transitions:
          type: integer
          format: int32
          description: the number of transitions
      required:
      - states
      - transitions
    DoubleRootAnswer:
      type: object
      description: "The results at a double root, and on the way to it."
      properties:
        approach:
          type: array
          description: "the results from both sides, by rising rate, beside the textbook\
            \ formulas"
          items:
            $ref: "#/components/schemas/Approach"
        assumptions:
          type: array
          description: what the result takes for granted
          items:
            $ref: "#/components/schemas/Assumption"
        curve:
          anyOf:
          - $ref: "#/components/schemas/Curve"
          - type: "null"
          description: "the probability of each state and group at the limit, if times\
            \ were given"
        limit:
          $ref: "#/components/schemas/AtLimit"
          description: the results at the double root
        warnings:
          type: array
          description: what to know before relying on the result
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - approach
      - assumptions
      - limit
      - warnings
    DoubleRootRequest:
      type: object
      description: A rate to move towards the value at which two roots meet.
      properties:
        grid:
          anyOf:
          - $ref: "#/components/schemas/Grid"
          - type: "null"
          description: "evenly spaced times, in place of the list"
        model:
          $ref: "#/components/schemas/Model"
          description: the state graph
        state:
          type: string
          description: the damaged state or group
          maxLength: 10000
        time:
          type: number
          format: double
          description: "when the state's probability is read, in the unit of the rates"
          minimum: 0
        times:
          type:
          - array
          - "null"
          description: when the curve at the limit is wanted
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
          description: the rate to approach; for three states it is found if not given
          exclusiveMinimum: 0
        vary:
          type: string
          description: "the label of the one transition whose rate moves, or from-&gt;to\
            \ if it has none"
          maxLength: 10000
      required:
      - model
      - state
      - time
      - vary
    DynamicEvent:
      type: object
      description: "A basic event, with a rate or with a probability."
      properties:
        dormancy:
          type:
          - number
          - "null"
          format: double
          description: "the factor on its rate while it waits as a spare: 0 for a\
            \ cold one, and 1 by default"
          maximum: 1
          minimum: 0
        name:
          type: string
          description: its name
          maxLength: 10000
        probability:
          type:
          - number
          - "null"
          format: double
          description: of having failed from the start
          maximum: 1
          minimum: 0
        rate:
          type:
          - number
          - "null"
          format: double
          description: "per unit of time, while it is in use"
          minimum: 0
      required:
      - name
    DynamicGate:
      type: object
      description: "A gate. A sequence, a mutex and a dependency act on their inputs,\
        \ and need be no gate's input themselves."
      properties:
        inputs:
          type: array
          description: "the names of events and other gates; a spare's first is its\
            \ primary, and a dependency's its trigger"
          items:
            type: string
            maxLength: 10000
          minItems: 1
        k:
          type:
          - integer
          - "null"
          format: int32
          description: "for atLeast, how many inputs must fail"
        name:
          type: string
          description: its name
          maxLength: 10000
        probability:
          type:
          - number
          - "null"
          format: double
          description: "for a dependency, the chance that its trigger takes all the\
            \ others with it; 1 by default"
          maximum: 1
          minimum: 0
        type:
          type: string
          description: what it does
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
      description: A tree for a dynamic-fault-tree request.
      properties:
        events:
          type: array
          description: the basic events
          items:
            $ref: "#/components/schemas/DynamicEvent"
        gates:
          type: array
          description: the gates
          items:
            $ref: "#/components/schemas/DynamicGate"
      required:
      - events
      - gates
    DynamicTreeAnswer:
      type: object
      description: When a dynamic fault tree fails.
      properties:
        assumptions:
          type: array
          description: what the result takes for granted
          items:
            $ref: "#/components/schemas/Assumption"
        diagnostics:
          $ref: "#/components/schemas/Explored"
          description: how much had to be explored
        model:
          anyOf:
          - $ref: "#/components/schemas/Model"
          - type: "null"
          description: "if asked for, the whole tree's state graph, in which the top\
            \ has failed in the state \"failed\""
        mttf:
          type:
          - number
          - "null"
          format: double
          description: "the mean time to its failure; null if failure is not certain,\
            \ or with the warning mttfNotFound"
        times:
          type: array
          description: "the times asked for, in that order"
          items:
            type: number
            format: double
        top:
          type: string
          description: the gate that the figures are for
        unreliability:
          type: array
          description: the probability that the top has failed by each time
          items:
            type: number
            format: double
        warnings:
          type: array
          description: what to know before relying on the result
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
      description: A fault tree in which the order of failures matters. Nothing in
        it is repaired.
      properties:
        events:
          type: array
          description: the basic events
          items:
            $ref: "#/components/schemas/DynamicEvent"
          minItems: 1
        gates:
          type: array
          description: "the gates, in any order"
          items:
            $ref: "#/components/schemas/DynamicGate"
        grid:
          anyOf:
          - $ref: "#/components/schemas/Grid"
          - type: "null"
          description: "evenly spaced times, in place of the list"
        model:
          type:
          - boolean
          - "null"
          description: whether to answer with the whole tree's state graph too
        times:
          type:
          - array
          - "null"
          description: "when the unreliability is wanted, in the unit of the rates"
          items:
            type: number
            format: double
            minimum: 0
          minItems: 1
        top:
          type: string
          description: the gate whose failure is the system's
          maxLength: 10000
      required:
      - events
      - gates
      - top
    EconomicAnswer:
      type: object
      description: The cost-optimal interval. The figures are null if there is none.
      properties:
        assumptions:
          type: array
          description: what the result takes for granted
          items:
            $ref: "#/components/schemas/Assumption"
        costRate:
          type:
          - number
          - "null"
          format: double
          description: the cost per unit of time
        curve:
          anyOf:
          - $ref: "#/components/schemas/Curve"
          - type: "null"
          description: "these three against the interval, if times were given"
        interval:
          type:
          - number
          - "null"
          format: double
          description: in the unit of the law
        outcome:
          type: string
          description: "what decided the interval, or why there is none"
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
          description: reliability over cost rate
        reliability:
          type:
          - number
          - "null"
          format: double
          description: the probability of no failure within it
        warnings:
          type: array
          description: what to know before relying on the result
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - outcome
      - warnings
    EconomicRequest:
      type: object
      description: "A life law with the costs of maintenance and of failure, in money\
        \ or in labour hours."
      properties:
        failureCost:
          type: number
          format: double
          description: of one failure
          minimum: 0
        goal:
          type:
          - string
          - "null"
          description: "ratio, the default, makes reliability over cost rate greatest"
          enum:
          - ratio
          - minCost
          - maxReliability
          - null
        grid:
          anyOf:
          - $ref: "#/components/schemas/Grid"
          - type: "null"
          description: "evenly spaced times, in place of the list"
        life:
          $ref: "#/components/schemas/Law"
          description: the law of the time to failure
        maxCostRate:
          type:
          - number
          - "null"
          format: double
          description: the greatest allowed cost per unit of time
          exclusiveMinimum: 0
        minReliability:
          type:
          - number
          - "null"
          format: double
          description: the least allowed probability of no failure within the interval
          exclusiveMaximum: 1
          exclusiveMinimum: 0
        policy:
          type:
          - string
          - "null"
          description: "minimalRepair, the default, leaves a failed unit as old as\
            \ it was; ageReplacement renews it"
          enum:
          - minimalRepair
          - ageReplacement
          - null
        scheduledCost:
          type: number
          format: double
          description: of one scheduled maintenance
          exclusiveMinimum: 0
        times:
          type:
          - array
          - "null"
          description: when the curve is wanted
          items:
            type: number
            format: double
            minimum: 0
          minItems: 1
      required:
      - failureCost
      - life
      - scheduledCost
    EntropyAnswer:
      type: object
      description: "The interval by the entropy doctrine, beside the peak found from\
        \ probabilities."
      properties:
        applicable:
          type: boolean
          description: whether the doctrine gives an interval
        assumptions:
          type: array
          description: what the result takes for granted
          items:
            $ref: "#/components/schemas/Assumption"
        curve:
          anyOf:
          - $ref: "#/components/schemas/Curve"
          - type: "null"
          description: "the canonical distribution h1, h2... and its entropy, if times\
            \ were given"
        diagnostics:
          anyOf:
          - $ref: "#/components/schemas/Diagnostics"
          - type: "null"
          description: of the model's roots; null without a model
        entropy:
          type:
          - number
          - "null"
          format: double
          description: "of the hybrid functions, in nats"
        interval:
          type:
          - number
          - "null"
          format: double
          description: "(ln F1 - ln F2) / (F1 - F2), in the unit of the rates"
        multiplier:
          type:
          - number
          - "null"
          format: double
          description: "1 / sum of F, in the unit of the rates"
        options:
          type: array
          description: "the options; from a model, by falling effectiveness"
          items:
            $ref: "#/components/schemas/Option"
        peak:
          anyOf:
          - $ref: "#/components/schemas/Peak"
          - type: "null"
          description: "the damage peak, found independently; null without a model\
            \ or a peak"
        reason:
          type:
          - string
          - "null"
          description: why it does not
          enum:
          - noPeak
          - complexRoots
          - notTwoOptions
          - null
        threeOptionDistribution:
          type:
          - array
          - "null"
          description: "the canonical distribution at the interval, with the zero\
            \ root as a third option"
          items:
            type: number
            format: double
        warnings:
          type: array
          description: what to know before relying on the result
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - applicable
      - assumptions
      - options
      - warnings
    EntropyRequest:
      type: object
      description: "A graph of three states with the state to catch, or the options'\
        \ effectiveness itself."
      properties:
        effectiveness:
          type:
          - array
          - "null"
          description: "each option's effectiveness per unit of time, in place of\
            \ a model; an interval needs two"
          items:
            type: number
            format: double
          maxItems: 1000
          minItems: 1
        grid:
          anyOf:
          - $ref: "#/components/schemas/Grid"
          - type: "null"
          description: "evenly spaced times, in place of the list"
        model:
          anyOf:
          - $ref: "#/components/schemas/Model"
          - type: "null"
          description: a state graph of three states
        state:
          type:
          - string
          - "null"
          description: a state that starts empty
          maxLength: 10000
        times:
          type:
          - array
          - "null"
          description: when the canonical distribution is wanted; they may be negative
          items:
            type: number
            format: double
          minItems: 1
    EventSpec:
      type: object
      description: "A basic event or a component, with one of probability, rate and\
        \ life."
      properties:
        condition:
          type:
          - boolean
          - "null"
          description: "true if the probability is that of an operating condition,\
            \ such as night or icing, and false if it is that of a failure; only an\
            \ assessment uses it"
        inspectionInterval:
          type:
          - number
          - "null"
          format: double
          description: "marks a hidden failure, with the hours between its checks;\
            \ only an assessment uses it"
          exclusiveMinimum: 0
        life:
          anyOf:
          - $ref: "#/components/schemas/Law"
          - type: "null"
          description: the law of its time to failure
        name:
          type: string
          description: its name
          maxLength: 10000
        probability:
          type:
          - number
          - "null"
          format: double
          description: "of its failure, at any time"
          maximum: 1
          minimum: 0
        rate:
          type:
          - number
          - "null"
          format: double
          description: failures per unit of time; per hour in an assessment
          minimum: 0
        replacementAge:
          type:
          - number
          - "null"
          format: double
          description: "beside a life, the hours by which the part is replaced; only\
            \ an assessment uses it"
          exclusiveMinimum: 0
      required:
      - name
    Explored:
      type: object
      description: The parts of a tree that needed a state graph.
      properties:
        modules:
          type: integer
          format: int32
          description: how many independent ones there are
        states:
          type: integer
          format: int32
          description: in all of them
        transitions:
          type: integer
          format: int32
          description: in all of them
      required:
      - modules
      - states
      - transitions
    Fault:
      type: object
      description: "One thing wrong with an input, and where it is."
      properties:
        column:
          type:
          - string
          - "null"
          description: "the column's header, or its number if it has none"
        columns:
          type:
          - array
          - "null"
          description: "the table's headers as they were read, if a parameter would\
            \ settle the fault"
          items:
            type: string
        detail:
          type: string
          description: the cause
        file:
          type:
          - string
          - "null"
          description: "the file's name, where several were sent"
        parameter:
          type:
          - string
          - "null"
          description: "the query parameter at fault, or the one that would settle\
            \ the matter"
        pointer:
          type:
          - string
          - "null"
          description: JSON pointer to the field; absent for a file or a query parameter
        row:
          type:
          - integer
          - "null"
          format: int32
          description: "line or row of the file, counted from 1"
      required:
      - detail
    FaultSearchAnswer:
      type: object
      description: The search of least expected cost.
      properties:
        expectedCost:
          type: number
          format: double
          description: in the unit of the tests' costs
        order:
          type:
          - array
          - "null"
          description: "for independent elements, the order of testing"
          items:
            type: string
        plan:
          anyOf:
          - $ref: "#/components/schemas/Decision"
          - type: "null"
          description: "for a chain, the decision tree"
        warnings:
          type: array
          description: what to know before relying on the result
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - expectedCost
      - warnings
    FaultSearchRequest:
      type: object
      description: Elements of which exactly one is faulty.
      properties:
        confirmLast:
          type:
          - boolean
          - "null"
          description: "whether the last element left is tested too; true by default,\
            \ and of no account in a chain"
        elements:
          type: array
          description: "the elements; in a chain, in their order"
          items:
            $ref: "#/components/schemas/SearchElement"
          minItems: 1
        layout:
          type: string
          description: independent if a test examines one element; chain if the test
            after an element tells whether the fault lies in it or before it
          enum:
          - independent
          - chain
      required:
      - elements
      - layout
    FaultTreeAnswer:
      type: object
      description: The analysis of a top event.
      properties:
        approximations:
          anyOf:
          - $ref: "#/components/schemas/Shortcuts"
          - type: "null"
          description: the two customary shortcuts; null unless cut sets were found
        assumptions:
          type: array
          description: what the result takes for granted
          items:
            $ref: "#/components/schemas/Assumption"
        bounds:
          anyOf:
          - $ref: "#/components/schemas/ProbabilityBounds"
          - type: "null"
          description: "between which the probability surely lies, if they were asked\
            \ for; equal if it is exact"
        cutSets:
          anyOf:
          - $ref: "#/components/schemas/CutSetSummary"
          - type: "null"
          description: "the minimal cut sets, if they were asked for"
        importance:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/Importance"
          description: "of each event under the top, if that was asked for"
        probability:
          type: number
          format: double
          description: its exact probability; the upper bound if bounds were asked
            for and differ
        top:
          type: string
          description: its name
        warnings:
          type: array
          description: what to know before relying on the result
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - probability
      - top
      - warnings
    FaultTreeRequest:
      type: object
      description: "A fault tree of independent events, which may be repeated in it."
      properties:
        analyses:
          type:
          - array
          - "null"
          description: "what to find beside the probability; both by default, and\
            \ an empty list for neither"
          items:
            type: string
            enum:
            - cutSets
            - importance
        bounds:
          type:
          - boolean
          - "null"
          description: "whether a tree that is too large to solve exactly gets guaranteed\
            \ bounds, in place of a refusal"
        commonCauseGroups:
          type:
          - array
          - "null"
          description: events that can be struck together
          items:
            $ref: "#/components/schemas/CommonCauseSpec"
        events:
          type: array
          description: the basic events
          items:
            $ref: "#/components/schemas/EventSpec"
          minItems: 1
        gates:
          type: array
          description: "the gates, in any order"
          items:
            $ref: "#/components/schemas/GateSpec"
        listCutSets:
          type:
          - integer
          - "null"
          format: int32
          description: how many of the likeliest cut sets to list; 20 by default
          maximum: 10000
          minimum: 0
        time:
          type:
          - number
          - "null"
          format: double
          description: "how long the events are exposed, in the unit of their rates;\
            \ 1 by default"
          minimum: 0
        top:
          type: string
          description: the gate whose probability is wanted
          maxLength: 10000
      required:
      - events
      - gates
      - top
    FileReading:
      type: object
      description: How a file was read.
      properties:
        columnRoles:
          type:
          - array
          - "null"
          description: every column; null for a PRISM file
          items:
            $ref: "#/components/schemas/ColumnReading"
        columns:
          type: object
          additionalProperties:
            type: string
            maxLength: 10000
          description: "for each field, the header of the column that it was read\
            \ from"
        decimalMark:
          type:
          - string
          - "null"
          description: "comma or point, if some number showed it"
          maxLength: 10000
        delimiter:
          type:
          - string
          - "null"
          description: between the cells of a CSV file
          maxLength: 10000
        encoding:
          type:
          - string
          - "null"
          description: of a text file
          maxLength: 10000
        format:
          type: string
          description: "csv, xlsx or prism"
          maxLength: 10000
        headerRow:
          type:
          - integer
          - "null"
          format: int32
          description: "the row of the header, counted from 1"
        ignoredColumns:
          type: array
          description: the headers of the other columns
          items:
            type: string
            maxLength: 10000
        otherRows:
          type:
          - array
          - "null"
          description: every other row that is not empty; null for a PRISM file
          items:
            $ref: "#/components/schemas/OtherRow"
        rowsUsed:
          type: integer
          format: int32
          description: the rows of data
        sheet:
          type:
          - string
          - "null"
          description: of an XLSX file
          maxLength: 10000
      required:
      - columns
      - format
      - ignoredColumns
      - rowsUsed
    FittedLaw:
      type: object
      description: A law of greatest likelihood.
      properties:
        aic:
          type: number
          format: double
          description: Akaike's criterion; less is better
        b10:
          type:
          - number
          - "null"
          format: double
          description: "the age by which a tenth fail; null if fewer ever do, or if\
            \ that is beyond the range of numbers"
        b10Bounds:
          anyOf:
          - $ref: "#/components/schemas/Bounds"
          - type: "null"
          description: "its profile-likelihood bounds, for the Weibull law"
        bounds:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Bounds"
          description: the profile-likelihood bounds of each parameter
        distribution:
          $ref: "#/components/schemas/Law"
          description: "the law, which any route that takes a life law accepts"
        estimates:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "each parameter, under the name of its bounds"
        goodnessOfFit:
          type:
          - number
          - "null"
          format: double
          description: "the p-value of a test of the law, which allows for censoring\
            \ and for the fitting; null if the records allow none"
        logLikelihood:
          type: number
          format: double
          description: its natural log-likelihood
        mtbf:
          type:
          - number
          - "null"
          format: double
          description: "the mean life; null if some units never fail, or if it is\
            \ thousands of times beyond the records"
        reliability:
          type: array
          description: "at each of the ages asked for, with profile-likelihood bounds"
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
      description: "The law of one failure mode, as if no other could strike."
      properties:
        ageRelated:
          type: boolean
          description: whether the lower bound of the shape exceeds 1
        bounds:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Bounds"
          description: the profile-likelihood bounds of each parameter
        distribution:
          $ref: "#/components/schemas/Law"
          description: "a Weibull law, or an exponential one if the failures give\
            \ no shape"
        failures:
          type: integer
          format: int64
          description: of this mode
        goodnessOfFit:
          type:
          - number
          - "null"
          format: double
          description: the p-value of a test of the law; null if the records allow
            none
        reliability:
          type: array
          description: "against this mode alone, at each of the ages asked for"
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
      description: A kind of part.
      properties:
        ata:
          type:
          - string
          - "null"
          description: "its ATA chapter, or a code such as 28-21-01 that starts with\
            \ it"
          maxLength: 10000
        name:
          type: string
          description: as the removals give it
          maxLength: 10000
        quantity:
          type:
          - integer
          - "null"
          format: int32
          description: how many each aircraft has; 1 by default
          maximum: 100000
          minimum: 1
        turnaroundDays:
          type:
          - number
          - "null"
          format: double
          description: from a removal until the unit is back in stock; needed only
            for spares
          maximum: 3650
          minimum: 0
      required:
      - name
    FittedRate:
      type: object
      description: "A transition's rate, per unit of time. Its bounds are chi-square\
        \ for continuous records, else by profile likelihood."
      properties:
        from:
          type: string
          description: the state that is left
        lower:
          type:
          - number
          - "null"
          format: double
          description: the lower bound
        rate:
          type: number
          format: double
          description: the estimate
        to:
          type: string
          description: the state that is entered
        upper:
          type:
          - number
          - "null"
          format: double
          description: the upper bound; null if the records give none
      required:
      - from
      - rate
      - to
    ForecastAnswer:
      type: object
      description: The failures to come. Each list has an item for each horizon.
      properties:
        assumptions:
          type: array
          description: what the result takes for granted
          items:
            $ref: "#/components/schemas/Assumption"
        confidence:
          type: number
          format: double
          description: the least chance that the number lies from lower to upper
        expected:
          type: array
          description: the mean number of failures by then
          items:
            type: number
            format: double
        horizons:
          type: array
          description: as they were asked for
          items:
            type: number
            format: double
        lower:
          type: array
          description: the (1 - confidence) / 2 quantile of that number
          items:
            type: integer
            format: int64
        reading:
          anyOf:
          - $ref: "#/components/schemas/FileReading"
          - type: "null"
          description: how the file was read; null for JSON
        upper:
          type: array
          description: its (1 + confidence) / 2 quantile
          items:
            type: integer
            format: int64
        warnings:
          type: array
          description: what to know before relying on the result
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - confidence
      - expected
      - horizons
      - lower
      - upper
      - warnings
    ForecastRequest:
      type: object
      description: "Units in service, and how far to look ahead. Ages and horizons\
        \ are in the law's unit of time."
      properties:
        confidence:
          type:
          - number
          - "null"
          format: double
          description: of the two-sided prediction range; 0.9 by default
          exclusiveMinimum: 0
          maximum: 0.999999
        horizons:
          type: array
          description: further uses of each unit
          items:
            type: number
            format: double
            minimum: 0
          minItems: 1
        life:
          $ref: "#/components/schemas/Law"
          description: the law of a new unit
        replaced:
          type:
          - boolean
          - "null"
          description: whether a failed unit is followed by a new one; true by default
        units:
          type: array
          description: "the ages that they have today, as /fleet/lives gives them"
          items:
            $ref: "#/components/schemas/UnitsInService"
          minItems: 1
      required:
      - horizons
      - life
      - units
    FormulaTerm:
      type: object
      description: The term coefficient * t^power * exp(re * t) * wave(im * t).
      properties:
        coefficient:
          type: number
          format: double
          description: its factor
        im:
          type: number
          format: double
          description: "the root's imaginary part, per unit of time"
        power:
          type: integer
          format: int32
          description: the power of t
        re:
          type: number
          format: double
          description: "the root's real part, per unit of time"
        wave:
          type: string
          description: "cos or sin for a pair of complex roots, otherwise none"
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
      description: "A life, or several alike."
      properties:
        count:
          type: integer
          format: int64
          description: how many units had this history
        entry:
          type: number
          format: double
          description: the age at which the records start to watch the unit
        part:
          type: string
          description: the kind of part
        status:
          type: string
          description: "failure, or suspension for a unit that had not failed"
          enum:
          - failure
          - suspension
        time:
          type: number
          format: double
          description: "the age at removal, or at the end of the aircraft's utilisation"
      required:
      - count
      - entry
      - part
      - status
      - time
    GateSpec:
      type: object
      description: A gate.
      properties:
        inputs:
          type: array
          description: the names of events and other gates
          items:
            type: string
            maxLength: 10000
          minItems: 1
        k:
          type:
          - integer
          - "null"
          format: int32
          description: "for atLeast, how many inputs must be true"
        name:
          type: string
          description: its name
          maxLength: 10000
        type:
          type: string
          description: what it does; xor is true when an odd number of its inputs
            are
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
      description: The state graph that the records give.
      properties:
        assumptions:
          type: array
          description: what the result takes for granted
          items:
            $ref: "#/components/schemas/Assumption"
        logLikelihood:
          type: number
          format: double
          description: the natural log-likelihood of the records
        model:
          $ref: "#/components/schemas/Model"
          description: "the graph, ready for the routes that take one"
        rates:
          type: array
          description: each transition's rate with its bounds
          items:
            $ref: "#/components/schemas/FittedRate"
        reading:
          anyOf:
          - $ref: "#/components/schemas/FileReading"
          - type: "null"
          description: how the file was read; null for JSON
        warnings:
          type: array
          description: what to know before relying on the result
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
      description: Records of the states that units were in.
      properties:
        confidence:
          type:
          - number
          - "null"
          format: double
          description: of the two-sided bounds; 0.9 by default
          exclusiveMaximum: 1
          exclusiveMinimum: 0
        exactStates:
          type:
          - array
          - "null"
          description: "with inspections, the states whose entry is timed exactly,\
            \ such as a failure"
          items:
            type: string
            maxLength: 10000
        observed:
          type: string
          description: "continuous if every change is logged, inspections if states\
            \ are seen only at the recorded times"
          enum:
          - continuous
          - inspections
        records:
          type: array
          description: in any order; a unit's last record ends its observation
          items:
            $ref: "#/components/schemas/StateRecord"
          minItems: 2
        transitions:
          type:
          - array
          - "null"
          description: the changes that can happen; by default those seen between
            one record and the next
          items:
            $ref: "#/components/schemas/Change"
          minItems: 1
      required:
      - observed
      - records
    Grid:
      type: object
      description: "Evenly spaced times, both ends included."
      properties:
        from:
          type:
          - number
          - "null"
          format: double
          description: the first time; 0 by default
        points:
          type: integer
          format: int32
          description: how many times
          minimum: 2
        to:
          type: number
          format: double
          description: the last time
      required:
      - points
      - to
    GroupingAnswer:
      type: object
      description: "The tasks in their checks. Costs are per year, and intervals in\
        \ hours."
      properties:
        annualCost:
          type: number
          format: double
          description: of tasks and downtime together
        assessment:
          anyOf:
          - $ref: "#/components/schemas/AssessmentAnswer"
          - type: "null"
          description: "that of /safety/assessment at the intervals chosen, in which\
            \ a situation does not meet its norm if the programme contradicts its\
            \ figure; null without safety"
        assumptions:
          type: array
          description: what the assessment takes for granted of the programme; none
            without safety
          items:
            $ref: "#/components/schemas/Assumption"
        checks:
          type: array
          description: "each check, with its tasks"
          items:
            $ref: "#/components/schemas/PackedCheck"
        costs:
          $ref: "#/components/schemas/CostParts"
          description: the annual cost by part
        lowerBound:
          type:
          - number
          - "null"
          format: double
          description: "no programme within the limits and the norms costs less; null\
            \ without safety, unless it is proven optimal"
        provenOptimal:
          type: boolean
          description: whether no other choice among the checks on offer can cost
            less
        reading:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/FileReading"
          description: "how each file was read, by its part; empty for JSON"
        tasks:
          type: array
          description: "each task, in the order asked"
          items:
            $ref: "#/components/schemas/PackedTask"
        utilisationRange:
          $ref: "#/components/schemas/UtilisationRange"
          description: the utilisation at which the checks keep every limit
        warnings:
          type: array
          description: what to know before relying on the result
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - annualCost
      - assumptions
      - checks
      - costs
      - provenOptimal
      - reading
      - tasks
      - utilisationRange
      - warnings
    GroupingRequest:
      type: object
      description: Tasks to pack into checks.
      properties:
        annualCycles:
          type:
          - number
          - "null"
          format: double
          description: flights in a year; required with limits in cycles
          exclusiveMinimum: 0
        annualHours:
          type: number
          format: double
          description: operating hours in a year
          exclusiveMinimum: 0
        checks:
          type:
          - array
          - "null"
          description: "the checks, if they are given"
          items:
            $ref: "#/components/schemas/CheckSpec"
          maxItems: 1000
          minItems: 1
        counting:
          type:
          - string
          - "null"
          description: "perYear, the default, counts every visit; withinYear leaves\
            \ out the one at the year's end"
          enum:
          - perYear
          - withinYear
          - null
        design:
          anyOf:
          - $ref: "#/components/schemas/DesignSpec"
          - type: "null"
          description: "what to choose the checks from, if they are not"
        safety:
          anyOf:
          - $ref: "#/components/schemas/SafetySpec"
          - type: "null"
          description: fault trees whose norms the programme must keep
        searchSeconds:
          type:
          - number
          - "null"
          format: double
          description: "with safety: how long to search for a proof; 20 by default,\
            \ and at most two thirds of the service's limit"
          exclusiveMinimum: 0
        tasks:
          type: array
          description: the tasks
          items:
            $ref: "#/components/schemas/TaskSpec"
          minItems: 1
      required:
      - annualHours
      - tasks
    Hold:
      type: object
      description: "Why a failure-finding task is in no longer check, with all other\
        \ tasks where they are."
      properties:
        breaks:
          type: array
          description: each situation that the move would break
          items:
            $ref: "#/components/schemas/Breach"
        heldBy:
          type: string
          description: the first reason that applies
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
          description: the name of the next longer check; null for one that the design
            does not have
        nextInterval:
          type:
          - number
          - "null"
          format: double
          description: "its hours. Beyond a design's longest check, those of the shortest\
            \ that could be added."
        saving:
          type:
          - number
          - "null"
          format: double
          description: "what the move would save in a year, with any downtime; null\
            \ if it passes the task's limit"
        situation:
          type:
          - string
          - "null"
          description: the gate of the situation that would pass its norm the furthest;
            null if none would
      required:
      - breaks
      - heldBy
    Importance:
      type: object
      description: How much an event matters. A ratio is null if it is unbounded or
        0/0.
      properties:
        achievementWorth:
          type:
          - number
          - "null"
          format: double
          description: P(top given the event) over the top's
        birnbaum:
          type: number
          format: double
          description: P(top given the event) - P(top without it)
        criticality:
          type:
          - number
          - "null"
          format: double
          description: "birnbaum times the event's probability, over the top's"
        fussellVesely:
          type:
          - number
          - "null"
          format: double
          description: "P(the top, and some minimal cut set with the event) over the\
            \ top's"
        probability:
          type: number
          format: double
          description: the event's own
        reductionWorth:
          type:
          - number
          - "null"
          format: double
          description: the top's probability over P(top without the event)
      required:
      - birnbaum
      - probability
    InspectionAnswer:
      type: object
      description: The inspection interval of least cost. The figures are null if
        inspecting never pays.
      properties:
        assumptions:
          type: array
          description: what the result takes for granted
          items:
            $ref: "#/components/schemas/Assumption"
        costRate:
          type:
          - number
          - "null"
          format: double
          description: the cost per unit of time
        curve:
          anyOf:
          - $ref: "#/components/schemas/Curve"
          - type: "null"
          description: "these two against the interval, if times were given"
        failureShare:
          type:
          - number
          - "null"
          format: double
          description: the share of defects that fail before they are found
        interval:
          type:
          - number
          - "null"
          format: double
          description: in the unit of the rate
        outcome:
          type: string
          description: optimum or noOptimum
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
      description: "Defects that an inspection can find before they fail, with the\
        \ costs."
      properties:
        defectRate:
          type: number
          format: double
          description: defects per unit of time
          exclusiveMinimum: 0
        delay:
          $ref: "#/components/schemas/Law"
          description: the law of the time from a defect to its failure
        failureCost:
          type: number
          format: double
          description: of a defect that fails
          minimum: 0
        grid:
          anyOf:
          - $ref: "#/components/schemas/Grid"
          - type: "null"
          description: "evenly spaced times, in place of the list"
        inspectionCost:
          type: number
          format: double
          description: of one inspection
          exclusiveMinimum: 0
        repairCost:
          type: number
          format: double
          description: of a defect that is found
          minimum: 0
        times:
          type:
          - array
          - "null"
          description: when the curve is wanted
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
      description: How an item's defects are found.
      properties:
        cost:
          type: number
          format: double
          description: of one inspection
          exclusiveMinimum: 0
        defectRate:
          type:
          - number
          - "null"
          format: double
          description: "defects per hour; by default the records' failure rate, which\
            \ cannot show a required reliability"
          exclusiveMinimum: 0
        delay:
          $ref: "#/components/schemas/Law"
          description: the law of the hours from a defect to its failure
      required:
      - cost
      - delay
    ItemSpec:
      type: object
      description: "What is known of a part. Whether it ages is decided from its records,\
        \ unless that is stated."
      properties:
        affectsOperation:
          type:
          - boolean
          - "null"
          description: whether its failure delays or restricts flights; false by default
        affectsSafety:
          type: boolean
          description: whether its failure affects flight safety
        ageRelated:
          type:
          - boolean
          - "null"
          description: "the engineer's own judgement of whether it wears out. With\
            \ false, its recorded rate may be used beyond the age of its oldest unit."
        clock:
          type:
          - string
          - "null"
          description: "what it ages by; without it, its limit and its event rate\
            \ must hold both in hours and in cycles"
          enum:
          - hours
          - cycles
          - null
        cost:
          type:
          - number
          - "null"
          format: double
          description: "of its scheduled work; with an inspection model, of the repair\
            \ of a defect that is found"
          minimum: 0
        failureCost:
          type:
          - number
          - "null"
          format: double
          description: of one failure
          minimum: 0
        failureDetectable:
          type: boolean
          description: whether its failure is noticed in service
        finds:
          type:
          - array
          - "null"
          description: the hidden events of safety that it reveals; the norms then
            bound its interval
          items:
            type: string
            maxLength: 10000
          maxItems: 1000
        inspection:
          anyOf:
          - $ref: "#/components/schemas/InspectionSpec"
          - type: "null"
          description: "the inspection model, for use if the item is maintained on\
            \ condition"
        maxCycles:
          type:
          - number
          - "null"
          format: double
          description: flights that must never be exceeded
          exclusiveMinimum: 0
        maxDays:
          type:
          - number
          - "null"
          format: double
          description: days that must never be exceeded
          exclusiveMinimum: 0
        maxInterval:
          type:
          - number
          - "null"
          format: double
          description: hours that must never be exceeded
          exclusiveMinimum: 0
        monitorable:
          type: boolean
          description: whether some parameter shows its condition
        monitoringEconomical:
          type: boolean
          description: whether watching that parameter saves more than it costs
        name:
          type: string
          description: the name that its records carry as their part
          maxLength: 10000
        redundant:
          type: boolean
          description: whether another item takes over
        repair:
          type:
          - string
          - "null"
          description: "what is done with a failed unit: renewal, the default, replaces\
            \ it by a new one, and minimal leaves it as old as it was"
          enum:
          - renewal
          - minimal
          - null
        requiredReliability:
          type:
          - number
          - "null"
          format: double
          description: the least allowed probability of no failure within its interval
          exclusiveMaximum: 1
          exclusiveMinimum: 0
        testInterval:
          type:
          - number
          - "null"
          format: double
          description: "for a hidden failure, the hours between the tests that could\
            \ find it during the time of the records; without it, the least favourable\
            \ time of failure is assumed, and dated removals show no requirement or\
            \ norm"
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
      description: "A Weibull law of a given shape, which needs few failures or none."
      properties:
        distribution:
          anyOf:
          - $ref: "#/components/schemas/Law"
          - type: "null"
          description: the law of greatest likelihood; null without a failure
        reliability:
          type: array
          description: at each of the ages asked for
          items:
            $ref: "#/components/schemas/Reliability"
        scaleLower:
          type:
          - number
          - "null"
          format: double
          description: the lower bound of its scale; null if the records give none
        scaleUpper:
          type:
          - number
          - "null"
          format: double
          description: the upper bound; null without a failure
      required:
      - reliability
    LaplaceImage:
      type: object
      description: "A ratio of polynomials in p, not reduced."
      properties:
        denominator:
          type: array
          description: from the highest power down
          items:
            type: number
            format: double
        numerator:
          type: array
          description: from the highest power down
          items:
            type: number
            format: double
      required:
      - denominator
      - numerator
    Law:
      type: object
      description: "A life law: its type and that type's parameters."
      properties:
        components:
          type:
          - array
          - "null"
          description: "mixture: the populations, of which a share left over never\
            \ fails; competing: the failure modes"
          items:
            $ref: "#/components/schemas/LawComponent"
          minItems: 1
        mean:
          type:
          - number
          - "null"
          format: double
          description: "normal: in units of time, before truncation"
        mu:
          type:
          - number
          - "null"
          format: double
          description: "lognormal: the mean of the natural logarithm of the life"
        rate:
          type:
          - number
          - "null"
          format: double
          description: "exponential: failures per unit of time"
          exclusiveMinimum: 0
        scale:
          type:
          - number
          - "null"
          format: double
          description: "weibull and gamma: in units of time"
          exclusiveMinimum: 0
        sd:
          type:
          - number
          - "null"
          format: double
          description: "normal: the standard deviation, in units of time, before truncation"
          exclusiveMinimum: 0
        shape:
          type:
          - number
          - "null"
          format: double
          description: "weibull and gamma: above 1 for wear"
          exclusiveMinimum: 0
        sigma:
          type:
          - number
          - "null"
          format: double
          description: "lognormal: the standard deviation of that logarithm"
          exclusiveMinimum: 0
        threshold:
          type:
          - number
          - "null"
          format: double
          description: "weibull: the age up to which no unit fails; 0 by default"
          minimum: 0
        type:
          type: string
          description: the kind of law; the normal is truncated at zero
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
      description: "A population of a mixture, or a mode of a competing law."
      properties:
        life:
          $ref: "#/components/schemas/Law"
          description: its law
        share:
          type:
          - number
          - "null"
          format: double
          description: "mixture: the part of all units that belongs to it"
          exclusiveMinimum: 0
          maximum: 1
      required:
      - life
    LifeAnswer:
      type: object
      description: What the records say about a part's life. Times are in the records'
        unit.
      properties:
        ageRelated:
          type:
          - boolean
          - "null"
          description: whether the lower bound of the Weibull shape exceeds 1; null
            without a Weibull fit
        assumptions:
          type: array
          description: what the result takes for granted
          items:
            $ref: "#/components/schemas/Assumption"
        b10:
          type:
          - number
          - "null"
          format: double
          description: "the age by which a tenth fail, under the best law"
        best:
          type:
          - string
          - "null"
          description: "the fitted law with the least AIC, the normal being ranked\
            \ as it is used, truncated at zero"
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
          description: the law of the first of those modes to strike
        confidence:
          type: number
          format: double
          description: "of all bounds, two-sided"
        exposure:
          type: number
          format: double
          description: the total time observed
        failures:
          type: integer
          format: int64
          description: units that failed
        fits:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/FittedLaw"
          description: "each law that could be fitted, by type"
        kaplanMeier:
          type:
          - array
          - "null"
          description: the survival estimate at each age of failure; null with bracketed
            failures
          items:
            $ref: "#/components/schemas/SurvivalStep"
        knownShape:
          anyOf:
          - $ref: "#/components/schemas/KnownShapeFit"
          - type: "null"
          description: the Weibull law with the given shape; null without one
        modes:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/FittedMode"
          description: "the law of each failure mode, if the records name them; the\
            \ other figures pool them"
        mtbf:
          type:
          - number
          - "null"
          format: double
          description: the mean life under the best law; null if it has none that
            the records support
        notFitted:
          type: object
          additionalProperties:
            type: string
          description: "why the others could not, by type"
        parts:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/LifeAnswer"
          description: "each part's own answer, if the records name their parts; the\
            \ other figures then pool them"
        rate:
          anyOf:
          - $ref: "#/components/schemas/RateEstimate"
          - type: "null"
          description: "the constant failure rate, with exact chi-square bounds; with\
            \ bracketed failures, by likelihood"
        reading:
          anyOf:
          - $ref: "#/components/schemas/FileReading"
          - type: "null"
          description: how the file was read; null for JSON
        suspensions:
          type: integer
          format: int64
          description: units that had not
        warnings:
          type: array
          description: what to know before relying on the result
          items:
            $ref: "#/components/schemas/Warning"
        weibullPlot:
          $ref: "#/components/schemas/WeibullPlot"
          description: points and the fitted line for Weibull paper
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
      description: Removal records.
      properties:
        ages:
          type:
          - array
          - "null"
          description: at which each fit gives the reliability
          items:
            type: number
            format: double
            minimum: 0
          maxItems: 200
        confidence:
          type:
          - number
          - "null"
          format: double
          description: of the two-sided bounds; 0.9 by default
          exclusiveMaximum: 1
          exclusiveMinimum: 0
        distributions:
          type:
          - array
          - "null"
          description: the laws to fit; by default the five of one or two parameters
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
          description: the only part to answer for; all by default
          maxLength: 10000
        records:
          type: array
          description: "failures and suspensions, with ages in any one unit"
          items:
            $ref: "#/components/schemas/Removal"
          minItems: 1
        shape:
          type:
          - number
          - "null"
          format: double
          description: a Weibull shape that is known from like parts
          exclusiveMinimum: 0
          maximum: 100
        survived:
          type:
          - number
          - "null"
          format: double
          description: "with ages: the age that the unit has already reached; 0 by\
            \ default"
          minimum: 0
      required:
      - records
    LimitSpec:
      type: object
      description: "A bound on a probability, from above, from below, or both."
      properties:
        atLeast:
          type:
          - number
          - "null"
          format: double
          description: its lowest allowed probability
          maximum: 1
          minimum: 0
        atMost:
          type:
          - number
          - "null"
          format: double
          description: its highest allowed probability
          maximum: 1
          minimum: 0
        state:
          type: string
          description: the state or group
          maxLength: 10000
      required:
      - state
    Limits:
      type: object
      description: What one request may ask for.
      properties:
        answerNumbers:
          type: integer
          format: int32
          description: numbers in an answer
          exclusiveMinimum: 0
        batchBytes:
          type: integer
          format: int64
          description: "size of a whole batch after decompression, in bytes"
          exclusiveMinimum: 0
        bodyBytes:
          type: integer
          format: int32
          description: "size of a body after decompression, or of one line of a batch,\
            \ in bytes"
          exclusiveMinimum: 0
          maximum: 1073741824
        closedFormStates:
          type: integer
          format: int32
          description: states for closed forms and for the methods laplace and characteristic
          exclusiveMinimum: 0
        computeSeconds:
          type: number
          format: double
          description: "time for computing, in seconds"
          exclusiveMinimum: 0
          maximum: 86400
        gates:
          type: integer
          format: int32
          description: "gates in a fault tree, or blocks in a diagram"
          exclusiveMinimum: 0
        records:
          type: integer
          format: int32
          description: operating records
          exclusiveMinimum: 0
        states:
          type: integer
          format: int32
          description: states in a graph
          exclusiveMinimum: 0
          maximum: 1000000
        tasks:
          type: integer
          format: int32
          description: tasks or items in a programme
          exclusiveMinimum: 0
        timePoints:
          type: integer
          format: int32
          description: points in a list of times or a grid
          exclusiveMinimum: 0
        transitions:
          type: integer
          format: int32
          description: transitions in a graph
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
    LivesAnswer:
      type: object
      description: "The lives of the fleet's units, those of the survivors too."
      properties:
        assumptions:
          type: array
          description: what the result takes for granted
          items:
            $ref: "#/components/schemas/Assumption"
        clock:
          type: string
          description: what the ages count
          enum:
          - hours
          - cycles
          - days
        parts:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/PartLives"
          description: "each part's totals, by its name"
        reading:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/FileReading"
          description: "how each table was read, by its name; empty for JSON"
        records:
          type: array
          description: "the lives, as /estimation/life takes them, and in hours /programme/plan"
          items:
            $ref: "#/components/schemas/FoundLife"
        warnings:
          type: array
          description: what to know before relying on the result
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - clock
      - parts
      - reading
      - records
      - warnings
    LivesRequest:
      type: object
      description: "An operator's records, in which to find the units' lives."
      properties:
        clock:
          type:
          - string
          - "null"
          description: "what the lives count: hours, the default, cycles or days"
          enum:
          - hours
          - cycles
          - days
          - null
        dateOrder:
          type:
          - string
          - "null"
          description: "dmy, mdy or ymd; needed only if no date shows whether 03/04\
            \ is March or April"
          enum:
          - dmy
          - mdy
          - ymd
          - null
        newAtStart:
          type:
          - boolean
          - "null"
          description: whether every unit was new when its aircraft's utilisation
            starts; false by default
        onlyParts:
          type:
          - array
          - "null"
          description: the parts to answer for; all by default
          items:
            type: string
            maxLength: 10000
          minItems: 1
        parts:
          type:
          - array
          - "null"
          description: what is known of the parts; one that is not listed has the
            quantity 1
          items:
            $ref: "#/components/schemas/FittedPart"
        removals:
          type: array
          description: every removal in the months of the utilisation
          items:
            $ref: "#/components/schemas/DatedRemoval"
        utilisation:
          type: array
          description: what each aircraft flew in each month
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
          description: "its events, sorted"
          items:
            type: string
        perFlightHour:
          type: number
          format: double
          description: "the chance that all have occurred in a flight, averaged over\
            \ the flights, over the flight's hours"
      required:
      - events
      - perFlightHour
    MeanCutSets:
      type: object
      description: "A situation's minimal cut sets, over the flights of its assessment."
      properties:
        count:
          type: number
          description: "how many there are, exactly"
        likeliest:
          type: array
          description: "the likeliest of them, by falling probability"
          items:
            $ref: "#/components/schemas/MeanCutSet"
        provenLikeliest:
          type: boolean
          description: false if there were too many close rivals to be sure that no
            other set is likelier than the last
      required:
      - count
      - likeliest
      - provenLikeliest
    MeanImportance:
      type: object
      description: "How much an event matters to a situation, over the flights of\
        \ its assessment. A ratio is null if it is unbounded or 0/0."
      properties:
        achievementWorth:
          type:
          - number
          - "null"
          format: double
          description: "the situation's figure with the event certain, over its figure\
            \ as it is"
        birnbaum:
          type: number
          format: double
          description: the mean of P(top given the event) - P(top without it)
        criticality:
          type:
          - number
          - "null"
          format: double
          description: the share of the situation's figure that would go if the event
            never occurred
        probability:
          type: number
          format: double
          description: the event's mean chance in a flight
        reductionWorth:
          type:
          - number
          - "null"
          format: double
          description: "its figure as it is, over that without the event"
      required:
      - birnbaum
      - probability
    MeanStep:
      type: object
      description: The estimate at an age of failure.
      properties:
        atRisk:
          type: integer
          format: int64
          description: the units that were watched at that age
        mean:
          type: number
          format: double
          description: the failures per unit up to and at it
        standardError:
          type:
          - number
          - "null"
          format: double
          description: "of the mean; null where only one unit was watched, since one\
            \ shows no scatter"
        time:
          type: number
          format: double
          description: the age
      required:
      - atRisk
      - mean
      - time
    MeasuresAnswer:
      type: object
      description: The dependability measures. One that was not asked for is null.
      properties:
        assumptions:
          type: array
          description: what the result takes for granted
          items:
            $ref: "#/components/schemas/Assumption"
        availability:
          type:
          - array
          - "null"
          description: the probability of being up
          items:
            type: number
            format: double
        diagnostics:
          $ref: "#/components/schemas/Diagnostics"
          description: "the graph's size, and the solver of the measures over time\
            \ if there are any"
        meanUnavailability:
          type:
          - array
          - "null"
          description: the unavailability averaged from 0 to each time
          items:
            type: number
            format: double
        mttf:
          type:
          - number
          - "null"
          format: double
          description: the mean time to the first failure; null if failure is not
            certain
        reliability:
          type:
          - array
          - "null"
          description: the probability of never having been down
          items:
            type: number
            format: double
        rewards:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/RewardTotals"
          description: the expected totals of each reward that was asked for
        steadyState:
          anyOf:
          - $ref: "#/components/schemas/SteadyState"
          - type: "null"
          description: the limit from the given start
        times:
          type: array
          description: "the times asked for, in that order"
          items:
            type: number
            format: double
        unavailability:
          type:
          - array
          - "null"
          description: "the probability of being down, found directly"
          items:
            type: number
            format: double
        unreliability:
          type:
          - array
          - "null"
          description: "the probability of having been down, found directly"
          items:
            type: number
            format: double
        warnings:
          type: array
          description: what to know before relying on the result
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - diagnostics
      - times
      - warnings
    MeasuresRequest:
      type: object
      description: "A state graph, with the states in which the system counts as down,\
        \ or with rewards to total."
      properties:
        analyses:
          type:
          - array
          - "null"
          description: "which measures to find; by default all, or without times those\
            \ that need none"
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
          description: the state or group in which the system is down; required unless
            there are rewards
          maxLength: 10000
        grid:
          anyOf:
          - $ref: "#/components/schemas/Grid"
          - type: "null"
          description: "evenly spaced times, in place of the list"
        model:
          $ref: "#/components/schemas/Model"
          description: the state graph
        report:
          type:
          - array
          - "null"
          description: the states and groups whose steady-state probabilities are
            wanted; all by default
          items:
            type: string
            maxLength: 10000
          minItems: 1
        rewards:
          type:
          - array
          - "null"
          description: the names of the model's rewards whose totals are wanted
          items:
            type: string
            maxLength: 10000
          maxItems: 100
          minItems: 1
        times:
          type:
          - array
          - "null"
          description: "when reliability and availability are wanted, in the unit\
            \ of the rates"
          items:
            type: number
            format: double
            minimum: 0
          minItems: 1
      required:
      - model
    Model:
      type: object
      description: "A state graph with constant rates: listed in transitions, or described\
        \ in prism."
      properties:
        constants:
          type:
          - object
          - "null"
          additionalProperties:
            description: "A number, true or false."
          description: "with prism, the value of each constant that it leaves open"
        covariance:
          anyOf:
          - $ref: "#/components/schemas/CovarianceSpec"
          - type: "null"
          description: the error of rates that were fitted to inspections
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
          description: named sets of states; a group can be used wherever a state
            is named
        initial:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
            maximum: 1
            minimum: 0
          description: "the probability of each state at time 0, summing to 1; by\
            \ default the first state is certain"
        prism:
          type:
          - string
          - "null"
          description: "a ctmc in the PRISM language, in place of the fields above"
          maxLength: 1000000
        rewards:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/RewardSpec"
          description: "named amounts, such as costs, for /markov/measures to total"
        source:
          anyOf:
          - $ref: "#/components/schemas/Source"
          - type: "null"
          description: where an imported model came from; no computation uses it
        states:
          type:
          - array
          - "null"
          description: "the states' names; by default those in the transitions, in\
            \ order of first mention"
          items:
            type: string
            maxLength: 10000
        transitions:
          type:
          - array
          - "null"
          description: "the changes of state; required unless there is prism, and\
            \ in every answer"
          items:
            $ref: "#/components/schemas/TransitionSpec"
        where:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
            maxLength: 10000
          description: "with prism, further groups, each as a condition in that language"
    MonthFigures:
      type: object
      description: One month.
      properties:
        month:
          type: string
          description: such as 2025-03
        rate:
          type:
          - number
          - "null"
          format: double
          description: null without hours
        threeMonthRate:
          type:
          - number
          - "null"
          format: double
          description: "the removals of this month and the two before, over their\
            \ hours; null in the first two months"
        unitHours:
          type: number
          format: double
          description: in that month
        unscheduled:
          type: integer
          format: int64
          description: removals in it
      required:
      - month
      - unitHours
      - unscheduled
    MonthFlown:
      type: object
      description: What an aircraft flew in a month.
      properties:
        aircraft:
          type: string
          description: its name
          maxLength: 10000
        cycles:
          type:
          - number
          - "null"
          format: double
          description: flown in that month; needed only for lives in cycles
          minimum: 0
        hours:
          type: number
          format: double
          description: flown in that month
          minimum: 0
        month:
          type: string
          description: "such as 2025-03, or any date in it"
          maxLength: 10000
      required:
      - aircraft
      - hours
      - month
    NumberChange:
      type: object
      description: A number that changed.
      properties:
        after:
          type:
          - number
          - "null"
          format: double
          description: null if there is none
        before:
          type:
          - number
          - "null"
          format: double
          description: null if there was none
        ratio:
          type:
          - number
          - "null"
          format: double
          description: after over before; null if that has no value
    Option:
      type: object
      description: One option.
      properties:
        canonical:
          type:
          - number
          - "null"
          format: double
          description: its share of the canonical distribution at the interval; null
            without one
        effectiveness:
          type: number
          format: double
          description: "F, per unit of time"
        hybrid:
          type:
          - number
          - "null"
          format: double
          description: the multiplier times F; null unless all options are positive
      required:
      - effectiveness
    OtherChange:
      type: object
      description: A text or a truth value that changed.
      properties:
        after:
          type:
          - string
          - "null"
          description: as text; null if there is none
        before:
          type:
          - string
          - "null"
          description: as text; null if there was none
    OtherRow:
      type: object
      description: A row that is not data.
      properties:
        kind:
          type: string
          description: what it was taken for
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
          description: counted from 1
        text:
          type: string
          description: "its cells, cut short if they are long"
          maxLength: 10000
      required:
      - kind
      - row
      - text
    PackedCheck:
      type: object
      description: A check.
      properties:
        cycles:
          type:
          - number
          - "null"
          format: double
          description: its interval in flights; null without annualCycles
        days:
          type: number
          format: double
          description: its interval in days
        downtime:
          type: number
          format: double
          description: its annual cost; 0 if it holds no task
        interval:
          type: number
          format: double
          description: in hours
        name:
          type: string
          description: "its name; designed ones are C1, C2 and so on"
        tasks:
          type: array
          description: the names of its tasks
          items:
            type: string
        visits:
          type: number
          format: double
          description: in a year
      required:
      - days
      - downtime
      - interval
      - name
      - tasks
      - visits
    PackedTask:
      type: object
      description: A task.
      properties:
        annualCost:
          type: number
          format: double
          description: at the interval that it got
        check:
          type: string
          description: the check that holds it
        governedBy:
          type:
          - string
          - "null"
          description: the clock of that limit
          enum:
          - hours
          - cycles
          - days
          - null
        hold:
          anyOf:
          - $ref: "#/components/schemas/Hold"
          - type: "null"
          description: "for a task that finds hidden events, why it is in no longer\
            \ check"
        interval:
          type: number
          format: double
          description: the hours that it got
        limit:
          type:
          - number
          - "null"
          format: double
          description: the hours at which the first of its limits is reached; null
            if there are none
        name:
          type: string
          description: its name
        roundingCost:
          type:
          - number
          - "null"
          format: double
          description: what that costs in a year beyond the wanted interval
        wantedInterval:
          type:
          - number
          - "null"
          format: double
          description: the hours that it would have on its own; null if longer is
            always cheaper
      required:
      - annualCost
      - check
      - interval
      - name
    PartLives:
      type: object
      description: The lives of one part.
      properties:
        exposure:
          type: number
          format: double
          description: the use over which those units were watched
        failures:
          type: integer
          format: int64
          description: "unscheduled removals, less those with no fault found"
        suspensions:
          type: integer
          format: int64
          description: "the other removals, and the units that are still fitted"
        units:
          type: array
          description: "the units on the aircraft that flew to the last month, as\
            \ /fleet/forecast takes them"
          items:
            $ref: "#/components/schemas/UnitsInService"
        unitsOfUnknownAge:
          type: integer
          format: int64
          description: "the further units on those aircraft, which such a forecast\
            \ would miss"
        unknownStart:
          type: integer
          format: int64
          description: "the lives that began before the records at an unknown age,\
            \ and are left out"
      required:
      - exposure
      - failures
      - suspensions
      - units
      - unitsOfUnknownAge
      - unknownStart
    PartRemoval:
      type: object
      description: "A removal of a part, or a unit of it that is still in service."
      properties:
        count:
          type:
          - integer
          - "null"
          format: int64
          description: how many units had this history; 1 by default
          minimum: 0
        entry:
          type:
          - number
          - "null"
          format: double
          description: the age at which observation began; 0 by default
          minimum: 0
        lastGood:
          type:
          - number
          - "null"
          format: double
          description: "for a failure found at an inspection, the last age at which\
            \ the unit was good"
          minimum: 0
        mode:
          type:
          - string
          - "null"
          description: "how the unit failed, if the modes are to be told apart"
          maxLength: 10000
        part:
          type: string
          description: the name of its item
          maxLength: 10000
        status:
          type: string
          description: "failure, or suspension for a unit that had not failed"
          enum:
          - failure
          - suspension
        time:
          type: number
          format: double
          description: "the age at failure, or the age that was reached without one,\
            \ in hours"
          minimum: 0
      required:
      - part
      - status
      - time
    Peak:
      type: object
      description: The highest point of a probability curve.
      properties:
        probability:
          type: number
          format: double
          description: its height
        time:
          type: number
          format: double
          description: "when it is reached, in the request's unit of time"
      required:
      - probability
      - time
    PlanAnswer:
      type: object
      description: The programme. Costs are per year and cover the scheduled items;
        intervals are in hours.
      properties:
        annualCost:
          type: number
          format: double
          description: of tasks and downtime together
        assessment:
          anyOf:
          - $ref: "#/components/schemas/AssessmentAnswer"
          - type: "null"
          description: "that of /safety/assessment at the intervals chosen, in which\
            \ a situation does not meet its norm if the programme contradicts its\
            \ figure; null without safety"
        assumptions:
          type: array
          description: what the result takes for granted
          items:
            $ref: "#/components/schemas/Assumption"
        checks:
          type: array
          description: "each check, with its tasks"
          items:
            $ref: "#/components/schemas/PackedCheck"
        complete:
          type: boolean
          description: "false if some part needs a task and has none, has a requirement\
            \ that is not shown, must be redesigned, or is missing from the item table;\
            \ or if some situation is not shown to keep its norm"
        costs:
          $ref: "#/components/schemas/CostParts"
          description: the annual cost by part
        items:
          type: array
          description: "each item in the order asked, and then each part that is only\
            \ in the records"
          items:
            $ref: "#/components/schemas/PlannedItem"
        lowerBound:
          type:
          - number
          - "null"
          format: double
          description: "no programme within the limits and the norms costs less; null\
            \ without safety, unless it is proven optimal"
        provenOptimal:
          type: boolean
          description: whether no other choice among the checks on offer can cost
            less
        reading:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/FileReading"
          description: "how each file was read, by its part; empty for JSON"
        utilisationRange:
          $ref: "#/components/schemas/UtilisationRange"
          description: the utilisation at which the checks keep every limit
        warnings:
          type: array
          description: what to know before relying on the result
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
      - reading
      - utilisationRange
      - warnings
    PlanRequest:
      type: object
      description: "Removal records and an item table, to be turned into a programme.\
        \ Times are in hours."
      properties:
        annualCycles:
          type:
          - number
          - "null"
          format: double
          description: "flights in a year; required with limits in cycles. With cycles\
            \ in the utilisation, limits and rates from the records also hold at this\
            \ flight time."
          exclusiveMinimum: 0
        annualHours:
          type: number
          format: double
          description: operating hours in a year
          exclusiveMinimum: 0
        checks:
          type:
          - array
          - "null"
          description: "the checks, if they are given"
          items:
            $ref: "#/components/schemas/CheckSpec"
          maxItems: 1000
          minItems: 1
        confidence:
          type:
          - number
          - "null"
          format: double
          description: of the two-sided bounds that decide ageing and safety limits;
            0.9 by default
          exclusiveMaximum: 1
          exclusiveMinimum: 0
        counting:
          type:
          - string
          - "null"
          description: "perYear, the default, counts every visit; withinYear leaves\
            \ out the one at the year's end"
          enum:
          - perYear
          - withinYear
          - null
        dateOrder:
          type:
          - string
          - "null"
          description: "with removals: dmy, mdy or ymd, if no date shows it"
          enum:
          - dmy
          - mdy
          - ymd
          - null
        design:
          anyOf:
          - $ref: "#/components/schemas/DesignSpec"
          - type: "null"
          description: "what to choose the checks from, if they are not"
        items:
          type: array
          description: what is known of each part
          items:
            $ref: "#/components/schemas/ItemSpec"
          minItems: 1
        logic:
          type:
          - string
          - "null"
          description: "textbook, the default, follows each item's strategy; msg3\
            \ follows its task"
          enum:
          - textbook
          - msg3
          - null
        newAtStart:
          type:
          - boolean
          - "null"
          description: "with removals: whether every unit was new when its aircraft's\
            \ utilisation starts; false by default"
        onlyParts:
          type:
          - array
          - "null"
          description: "with removals: the parts whose records count; all by default"
          items:
            type: string
            maxLength: 10000
          minItems: 1
        parts:
          type:
          - array
          - "null"
          description: "with removals: each part's quantity, which is 1 by default"
          items:
            $ref: "#/components/schemas/FittedPart"
        records:
          type:
          - array
          - "null"
          description: "removals and units in service, of all parts; or else give\
            \ removals and utilisation"
          items:
            $ref: "#/components/schemas/PartRemoval"
        removals:
          type:
          - array
          - "null"
          description: "every dated removal in the months of the utilisation, from\
            \ which the records are found as by /fleet/lives"
          items:
            $ref: "#/components/schemas/DatedRemoval"
        safety:
          anyOf:
          - $ref: "#/components/schemas/SafetySpec"
          - type: "null"
          description: fault trees whose norms the programme must keep
        searchSeconds:
          type:
          - number
          - "null"
          format: double
          description: "with safety: how long to search for a proof; 20 by default,\
            \ and at most two thirds of the service's limit"
          exclusiveMinimum: 0
        utilisation:
          type:
          - array
          - "null"
          description: "with removals: what each aircraft flew in each month"
          items:
            $ref: "#/components/schemas/MonthFlown"
          minItems: 1
      required:
      - annualHours
      - items
    PlannedItem:
      type: object
      description: "One part, from its records to its check."
      properties:
        ageRelated:
          type:
          - boolean
          - "null"
          description: "whether the lower bound of the shape, or of some mode's, exceeds\
            \ 1; null without a fit"
        annualCost:
          type:
          - number
          - "null"
          format: double
          description: at the interval that it got
        category:
          type:
          - integer
          - "null"
          format: int32
          description: "of its failure's effect: 5, 6 and 7 are evident, and bear\
            \ on safety, operation or only cost; 8 and 9 are hidden, and bear on safety\
            \ or not"
        check:
          type:
          - string
          - "null"
          description: the check that holds it
        combined:
          anyOf:
          - $ref: "#/components/schemas/Law"
          - type: "null"
          description: "the law of the first mode to strike, if that is used in place\
            \ of the fit"
        eventRate:
          type:
          - number
          - "null"
          format: double
          description: "the upper confidence bound of its failures per flight hour,\
            \ if the event with its name took that as its rate"
        evidence:
          type: string
          description: what its records were enough for
          enum:
          - fitted
          - tooLittleData
          - noRecords
        failures:
          type: integer
          format: int64
          description: in its records
        fit:
          anyOf:
          - $ref: "#/components/schemas/FittedLaw"
          - type: "null"
          description: its Weibull law; null without enough data
        governedBy:
          type:
          - string
          - "null"
          description: the clock of its limit
          enum:
          - hours
          - cycles
          - days
          - null
        hold:
          anyOf:
          - $ref: "#/components/schemas/Hold"
          - type: "null"
          description: "for a task that finds hidden events, why it is in no longer\
            \ check"
        interval:
          type:
          - number
          - "null"
          format: double
          description: the hours that it got
        limit:
          type:
          - number
          - "null"
          format: double
          description: the hours that must not be exceeded; null if there are none
        modes:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/FittedMode"
          description: "the law of each failure mode, if its records name them"
        name:
          type: string
          description: the part
        outcome:
          type: string
          description: "whether it is in a check, and if not, whether it should be"
          enum:
          - scheduled
          - noTaskNeeded
          - notScheduled
          - notInItems
        reasons:
          type: array
          description: "each step, in sentences for a report"
          items:
            type: string
        requirement:
          type:
          - string
          - "null"
          description: whether its interval is shown to keep its required reliability;
            null if it has none
          enum:
          - met
          - notShown
          - null
        roundingCost:
          type:
          - number
          - "null"
          format: double
          description: what that costs in a year beyond the wanted interval
        strategy:
          type:
          - string
          - "null"
          description: null for a part that is not in the item table
          enum:
          - conditionMonitoring
          - onCondition
          - hardTime
          - null
        suspensions:
          type: integer
          format: int64
          description: in its records
        task:
          type:
          - string
          - "null"
          description: what a simplified logic in the manner of MSG-3 would do about
            it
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
          description: the hours that it would have on its own
      required:
      - evidence
      - failures
      - name
      - outcome
      - reasons
      - suspensions
    PlotBand:
      type: object
      description: A point of the fitted line.
      properties:
        lower:
          type:
          - number
          - "null"
          format: double
          description: the lower bound of that age; null if there is none
        probability:
          type: number
          format: double
          description: the share failed
        time:
          type: number
          format: double
          description: the age at which it is reached
        upper:
          type:
          - number
          - "null"
          format: double
          description: its upper bound; null if there is none
      required:
      - probability
      - time
    PlotPoint:
      type: object
      description: "A point of the records, or of a curve."
      properties:
        probability:
          type: number
          format: double
          description: the estimated share failed by then
        time:
          type: number
          format: double
          description: the age
        x:
          type: number
          format: double
          description: ln time
        "y":
          type: number
          format: double
          description: ln(-ln(1 - probability))
      required:
      - probability
      - time
      - x
      - "y"
    PoissonAnswer:
      type: object
      description: "The first times at which the probability is reached, in the unit\
        \ of the rate."
      properties:
        assumptions:
          type: array
          description: what the result takes for granted
          items:
            $ref: "#/components/schemas/Assumption"
        atLeast:
          type: number
          format: double
          description: the time for that many damages or more
        curve:
          anyOf:
          - $ref: "#/components/schemas/Curve"
          - type: "null"
          description: "both probabilities, if times were given"
        exactly:
          type:
          - number
          - "null"
          format: double
          description: the time for just that many; null if that is never so likely
        interval:
          type:
          - number
          - "null"
          format: double
          description: the time by the chosen criterion; null if it is never met
        outcome:
          type: string
          description: whether the chosen criterion is ever met
          enum:
          - reached
          - neverReached
        warnings:
          type: array
          description: what to know before relying on the result
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - atLeast
      - outcome
      - warnings
    PoissonRequest:
      type: object
      description: "A flow of damages, and how likely a number of them may become."
      properties:
        count:
          type: integer
          format: int32
          description: the number of damages that is the danger
          minimum: 1
        criterion:
          type:
          - string
          - "null"
          description: "atLeast, the default, counts that many or more; exactly counts\
            \ just that many"
          enum:
          - atLeast
          - exactly
          - null
        grid:
          anyOf:
          - $ref: "#/components/schemas/Grid"
          - type: "null"
          description: "evenly spaced times, in place of the list"
        probability:
          type: number
          format: double
          description: the probability at which to act
          exclusiveMaximum: 1
          exclusiveMinimum: 0
        rate:
          type: number
          format: double
          description: damages per unit of time
          exclusiveMinimum: 0
        times:
          type:
          - array
          - "null"
          description: when the curve is wanted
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
      description: A unit's expected failures by the age t are (t / scale)^shape.
      properties:
        bounds:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Bounds"
          description: the profile-likelihood bounds of both
        goodnessOfFit:
          type:
          - number
          - "null"
          format: double
          description: the p-value of a test of the law; null if the records allow
            none
        logLikelihood:
          type: number
          format: double
          description: the natural log-likelihood
        scale:
          type: number
          format: double
          description: the age by which one failure is expected
        shape:
          type: number
          format: double
          description: above 1 if failures come ever more often
      required:
      - bounds
      - logLikelihood
      - scale
      - shape
    PreviewAnswer:
      type: object
      description: "A table's cells. Which rows are records, and what each column\
        \ means, is in the reading of the route that takes it."
      properties:
        delimiter:
          type:
          - string
          - "null"
          description: between the cells of a text; null for a workbook
        holds:
          type: array
          description: "what the file's sheets seem to hold, by their headers; other\
            \ kinds of table are not told apart"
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
          description: how many of its rows are not empty
        rows:
          type: array
          description: those that were asked for
          items:
            $ref: "#/components/schemas/PreviewRow"
        sheet:
          type:
          - string
          - "null"
          description: the one that is shown; null for a text
        sheets:
          type: array
          description: the visible sheets of a workbook
          items:
            type: string
        values:
          type: array
          description: "for each column, its different texts in all rows, the header's\
            \ too; none if there are over 40"
          items:
            type: array
            items:
              type: string
      required:
      - holds
      - rowCount
      - rows
      - sheets
      - values
    PreviewRow:
      type: object
      description: A row that is not empty.
      properties:
        cells:
          type: array
          description: "their texts, up to the last that is not empty"
          items:
            type: string
        row:
          type: integer
          format: int32
          description: "its number in the file, counted from 1"
      required:
      - cells
      - row
    ProbabilityBounds:
      type: object
      description: Guaranteed bounds of a probability.
      properties:
        lower:
          type: number
          format: double
          description: the least that it can be
        upper:
          type: number
          format: double
          description: the most
      required:
      - lower
      - upper
    Problem:
      type: object
      description: "Why a request got no answer, as RFC 9457 problem details."
      properties:
        detail:
          type: string
          description: "the cause, and what to do instead"
        errors:
          type: array
          description: each fault with its place
          items:
            $ref: "#/components/schemas/Fault"
        status:
          type: integer
          format: int32
          description: the HTTP status
        title:
          type: string
          description: the status in words
        type:
          type: string
          description: "always about:blank, so the status tells the kind"
      required:
      - detail
      - errors
      - status
      - title
      - type
    RateEstimate:
      type: object
      description: "A constant rate with its two-sided confidence bounds, per unit\
        \ of time."
      properties:
        estimate:
          type: number
          format: double
          description: events over exposure
        lower:
          type: number
          format: double
          description: the lower bound; 0 without events
        per1000:
          type: number
          format: double
          description: the estimate per 1000 units of time
        upper:
          type: number
          format: double
          description: the upper bound
      required:
      - estimate
      - lower
      - per1000
      - upper
    Recurrence:
      type: object
      description: "A failure of a unit, or the end of its record."
      properties:
        status:
          type: string
          description: "failure, or end for the last age at which it was watched;\
            \ without an end, that is its last failure"
          enum:
          - failure
          - end
        time:
          type: number
          format: double
          description: "its age since new, and not since the last failure"
          minimum: 0
        unit:
          type: string
          description: its name or serial number
          maxLength: 10000
      required:
      - status
      - time
      - unit
    RecurrentAnswer:
      type: object
      description: How often repaired units fail as they age. Times are in the records'
        unit.
      properties:
        assumptions:
          type: array
          description: what the result takes for granted
          items:
            $ref: "#/components/schemas/Assumption"
        confidence:
          type: number
          format: double
          description: of the two-sided bounds and of the trend
        exposure:
          type: number
          format: double
          description: the total time observed
        failures:
          type: integer
          format: int64
          description: of them all
        laplace:
          type:
          - number
          - "null"
          format: double
          description: "Laplace's statistic, standard normal under a constant rate\
            \ and positive under a rising one; null without a failure to test"
        meanCumulative:
          type: array
          description: "the mean number of failures per unit, at each age of failure"
          items:
            $ref: "#/components/schemas/MeanStep"
        notFitted:
          type:
          - string
          - "null"
          description: why there is no power law; null if there is one
        powerLaw:
          anyOf:
          - $ref: "#/components/schemas/PowerLaw"
          - type: "null"
          description: the Crow-AMSAA model; null if its likelihood has no maximum
        reading:
          anyOf:
          - $ref: "#/components/schemas/FileReading"
          - type: "null"
          description: how the file was read; null for JSON
        trend:
          type: string
          description: what that shows of the rate of failures
          enum:
          - increasing
          - decreasing
          - notShown
        units:
          type: integer
          format: int32
          description: how many were watched
        warnings:
          type: array
          description: what to know before relying on the result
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
      description: The failures of units that are repaired and not replaced.
      properties:
        confidence:
          type:
          - number
          - "null"
          format: double
          description: of the two-sided bounds and of the trend; 0.9 by default
          exclusiveMaximum: 1
          exclusiveMinimum: 0
        records:
          type: array
          description: "each failure, and the end of each unit's record, with ages\
            \ in any one unit"
          items:
            $ref: "#/components/schemas/Recurrence"
          minItems: 1
      required:
      - records
    Reliability:
      type: object
      description: "The chance of reaching an age without a failure, from new or from\
        \ the age survived."
      properties:
        age:
          type: number
          format: double
          description: the age
        estimate:
          type:
          - number
          - "null"
          format: double
          description: that chance; null for a known shape without a failure
        failureProbability:
          type:
          - number
          - "null"
          format: double
          description: "1 minus the estimate, with all its digits however small it\
            \ is"
        failureProbabilityBounds:
          $ref: "#/components/schemas/Bounds"
          description: the bounds of that
        lower:
          type: number
          format: double
          description: its lower bound
        upper:
          type: number
          format: double
          description: its upper bound
      required:
      - age
      - failureProbabilityBounds
      - lower
      - upper
    ReliabilityAnswer:
      type: object
      description: "The reliability report. A rate counts unscheduled removals per\
        \ 1,000 unit hours for a part, and per 1,000 aircraft hours for a chapter\
        \ or an aircraft."
      properties:
        aircraft:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/RemovalFigures"
          description: each aircraft that has flown by then
        alerts:
          type: array
          description: "the parts whose alert is raised, the least pValue first"
          items:
            type: string
        asOf:
          type: string
          description: the last month of the report
        assumptions:
          type: array
          description: what the result takes for granted
          items:
            $ref: "#/components/schemas/Assumption"
        baseline:
          type: integer
          format: int32
          description: the months before those
        chapters:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/RemovalFigures"
          description: each ATA chapter
        from:
          type: string
          description: the first month of the totals and the trends
        method:
          type: string
          description: how the alert levels were set
          enum:
          - exact
          - poisson
          - meanPlusSigma
        parts:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/RemovalFigures"
          description: "each part, by its name"
        reading:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/FileReading"
          description: "how each table was read, by its name; empty for JSON"
        warnings:
          type: array
          description: what to know before relying on the result
          items:
            $ref: "#/components/schemas/Warning"
        window:
          type: integer
          format: int32
          description: "the months, ending then, that the alerts judge"
      required:
      - aircraft
      - alerts
      - asOf
      - assumptions
      - baseline
      - chapters
      - from
      - method
      - parts
      - reading
      - warnings
      - window
    ReliabilityRequest:
      type: object
      description: "An operator's records, and how to judge them."
      properties:
        alert:
          anyOf:
          - $ref: "#/components/schemas/AlertSpec"
          - type: "null"
          description: how the alert levels are set
        asOf:
          type:
          - string
          - "null"
          description: "the report's last month, such as 2025-03; the utilisation's\
            \ last by default"
          maxLength: 10000
        baseline:
          type:
          - integer
          - "null"
          format: int32
          description: "the months before those, by which it judges them; 12 by default"
          maximum: 1200
          minimum: 1
        dateOrder:
          type:
          - string
          - "null"
          description: "dmy, mdy or ymd; needed only if no date shows whether 03/04\
            \ is March or April"
          enum:
          - dmy
          - mdy
          - ymd
          - null
        months:
          type:
          - boolean
          - "null"
          description: false leaves out the figures of each month
        onlyParts:
          type:
          - array
          - "null"
          description: the parts to report; all by default. Chapters and aircraft
            still count every part.
          items:
            type: string
            maxLength: 10000
          minItems: 1
        parts:
          type:
          - array
          - "null"
          description: what is known of the parts; one that is not listed has the
            quantity 1
          items:
            $ref: "#/components/schemas/FittedPart"
        protection:
          type:
          - number
          - "null"
          format: double
          description: the chance that the spares suffice; 0.95 by default
          exclusiveMaximum: 1
          exclusiveMinimum: 0
        removals:
          type: array
          description: every removal in the months of the utilisation
          items:
            $ref: "#/components/schemas/DatedRemoval"
        utilisation:
          type: array
          description: what each aircraft flew in each month
          items:
            $ref: "#/components/schemas/MonthFlown"
          minItems: 1
        window:
          type:
          - integer
          - "null"
          format: int32
          description: "the months, ending then, that an alert judges; 3 by default"
          maximum: 1200
          minimum: 1
      required:
      - removals
      - utilisation
    Removal:
      type: object
      description: "A removal, or a unit that is still in service."
      properties:
        count:
          type:
          - integer
          - "null"
          format: int64
          description: how many units had this history; 1 by default
          minimum: 0
        entry:
          type:
          - number
          - "null"
          format: double
          description: the age at which observation began; 0 by default
          minimum: 0
        lastGood:
          type:
          - number
          - "null"
          format: double
          description: "for a failure found at an inspection, the last age at which\
            \ the unit was good; 0 if it was never seen good"
          minimum: 0
        mode:
          type:
          - string
          - "null"
          description: "how the unit failed, if the modes are to be told apart"
          maxLength: 10000
        part:
          type:
          - string
          - "null"
          description: "the kind of part, if the records are of several"
          maxLength: 10000
        status:
          type: string
          description: "failure, or suspension for a unit that had not failed"
          enum:
          - failure
          - suspension
        time:
          type: number
          format: double
          description: "the age at failure, or the age that was reached without one"
          minimum: 0
      required:
      - status
      - time
    RemovalFigures:
      type: object
      description: "The removals of a part, a chapter or an aircraft."
      properties:
        alert:
          $ref: "#/components/schemas/Alert"
          description: the window beside the baseline
        months:
          type:
          - array
          - "null"
          description: each month of the report; null if they were left out
          items:
            $ref: "#/components/schemas/MonthFigures"
        mtbf:
          type:
          - number
          - "null"
          format: double
          description: the hours over those less noFaultFound; null for none
        mtbur:
          type:
          - number
          - "null"
          format: double
          description: the hours over the unscheduled removals; null for none
        noFaultFound:
          type: integer
          format: int64
          description: unscheduled removals in which the shop found no fault
        rate:
          type:
          - number
          - "null"
          format: double
          description: over all months; null without hours
        scheduled:
          type: integer
          format: int64
          description: removals
        spares:
          type:
          - integer
          - "null"
          format: int64
          description: the stock that covers a part's unscheduled removals during
            one turnaround; null without turnaroundDays
        trend:
          $ref: "#/components/schemas/Trend"
          description: over all months
        unitHours:
          type: number
          format: double
          description: a part's aircraft hours times its quantity; otherwise the aircraft
            hours
        unscheduled:
          type: integer
          format: int64
          description: removals
      required:
      - alert
      - noFaultFound
      - scheduled
      - trend
      - unitHours
      - unscheduled
    RewardSpec:
      type: object
      description: "Amounts, such as costs, on a state graph. Where several apply,\
        \ they add up."
      properties:
        states:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
          description: an amount per unit of time spent in each of these states or
            groups
        transitions:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
          description: an amount per transition with each of these labels; one without
            a label goes by from-&gt;to
    RewardTotals:
      type: object
      description: What a reward is expected to come to.
      properties:
        cumulative:
          type:
          - array
          - "null"
          description: "the total up to each time, with the analysis availability"
          items:
            type: number
            format: double
        longRun:
          type:
          - number
          - "null"
          format: double
          description: "the amount per unit of time in the long run, with steadyState"
        untilDown:
          type:
          - number
          - "null"
          format: double
          description: "the total until the first down state is entered, with mttf;\
            \ null if failure is not certain"
    RiskLimits:
      type: object
      description: The limits for the cut sets of one evident and one hidden event.
      properties:
        latency:
          type:
          - number
          - "null"
          format: double
          description: the highest allowed chance that an evident event's hidden partners
            have failed; 1e-3 by default
          exclusiveMinimum: 0
        residual:
          type:
          - number
          - "null"
          format: double
          description: the highest allowed risk per flight hour once a hidden event
            has occurred; 1e-5 by default
          exclusiveMinimum: 0
    RootDiagnostics:
      type: object
      description: How near the graph is to the 0/0 of the textbook formulas.
      properties:
        rootGap:
          type:
          - number
          - "null"
          format: double
          description: "the least distance between two roots over the larger modulus;\
            \ 0 for a repeated root, null if there is only one"
        roots:
          type: string
          description: "the kind of the roots; of those that apply, the first of repeated,\
            \ nearlyRepeated and complex"
          enum:
          - distinct
          - nearlyRepeated
          - repeated
          - complex
      required:
      - roots
    SafetySpec:
      type: object
      description: "The norms that a programme must keep: an assessment request without\
        \ solveFor and analyses. Rates are per hour, and times in hours."
      properties:
        commonCauseGroups:
          type:
          - array
          - "null"
          description: events that can be struck together; the same tasks must find
            all members of a group
          items:
            $ref: "#/components/schemas/CommonCauseSpec"
        events:
          type: array
          description: "the basic events. One that a task finds needs no inspectionInterval,\
            \ and in a plan one that bears an item's name needs no rate."
          items:
            $ref: "#/components/schemas/EventSpec"
          minItems: 1
        flightHours:
          type: number
          format: double
          description: "the length of a flight, in hours"
          exclusiveMinimum: 0
        gates:
          type: array
          description: "the gates, in any order"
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
          description: "the highest allowed probability per flight hour, by class;\
            \ by default 1e-3, 1e-5, 1e-7 and 1e-9 for R1 to R4"
        serviceLifeHours:
          type:
          - number
          - "null"
          format: double
          description: "the aircraft's life in hours, over which a new aircraft must\
            \ also keep the norms; 100,000 by default"
          exclusiveMinimum: 0
        situations:
          type: array
          description: the gates to assess
          items:
            $ref: "#/components/schemas/SituationSpec"
          maxItems: 1000
          minItems: 1
        specificRisk:
          anyOf:
          - $ref: "#/components/schemas/RiskLimits"
          - type: "null"
          description: "makes the limits of specific risk binding for R4; without\
            \ it, a breach is a warning"
      required:
      - events
      - flightHours
      - gates
      - situations
    SearchElement:
      type: object
      description: An element that could be the faulty one.
      properties:
        name:
          type: string
          description: its name
          maxLength: 10000
        testCost:
          type: number
          format: double
          description: "what its test costs, in money or time"
          minimum: 0
        weight:
          type: number
          format: double
          description: "its odds of being faulty, such as its failure rate"
          minimum: 0
      required:
      - name
      - testCost
      - weight
    SensitivityAnswer:
      type: object
      description: By what percentage a probability grows when a rate grows by one
        percent.
      properties:
        assumptions:
          type: array
          description: what the result takes for granted
          items:
            $ref: "#/components/schemas/Assumption"
        elasticities:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "d ln P / d ln rate for each label, or for from-&gt;to where\
            \ there is none; empty if P is zero"
        probability:
          type: number
          format: double
          description: the state's probability at the time
        warnings:
          type: array
          description: what to know before relying on the result
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - elasticities
      - probability
      - warnings
    SensitivityRequest:
      type: object
      description: A probability whose dependence on the rates is wanted.
      properties:
        model:
          $ref: "#/components/schemas/Model"
          description: the state graph
        state:
          type: string
          description: the state or group
          maxLength: 10000
        time:
          type: number
          format: double
          description: "when its probability is read, in the unit of the rates"
          exclusiveMinimum: 0
      required:
      - model
      - state
      - time
    Shortcut:
      type: object
      description: "An approximation, and how wrong it is."
      properties:
        probability:
          type:
          - number
          - "null"
          format: double
          description: "its value, which may exceed 1; null if that is beyond the\
            \ range of numbers"
        relativeError:
          type:
          - number
          - "null"
          format: double
          description: "its excess over the exact probability, as a share of that;\
            \ null if that is 0"
    Shortcuts:
      type: object
      description: The customary approximations.
      properties:
        linear:
          $ref: "#/components/schemas/Shortcut"
          description: "the same, with rate times time for each probability"
        rareEvent:
          $ref: "#/components/schemas/Shortcut"
          description: the sum of the minimal cut sets' products
      required:
      - linear
      - rareEvent
    SituationSpec:
      type: object
      description: "A functional failure, and what it leads to."
      properties:
        class:
          type: string
          description: "R1 complicated flight conditions, R2 difficult, R3 emergency,\
            \ R4 catastrophic"
          enum:
          - R1
          - R2
          - R3
          - R4
        top:
          type: string
          description: the gate that stands for the failure
          maxLength: 10000
      required:
      - class
      - top
    SolutionMode:
      type: object
      description: The summand constant * vector * t^power * exp(root * t). Summands
        that the start does not excite are left out.
      properties:
        constant:
          $ref: "#/components/schemas/Complex"
          description: the weight that the initial probabilities give it
        power:
          type: integer
          format: int32
          description: above 0 only at a repeated root
        root:
          $ref: "#/components/schemas/Complex"
          description: per unit of time
        vector:
          type: array
          description: "a left eigenvector, generalised at a repeated root, in the\
            \ order of the states; its largest entry is 1"
          items:
            $ref: "#/components/schemas/Complex"
      required:
      - constant
      - power
      - root
      - vector
    Source:
      type: object
      description: Where an imported model came from.
      properties:
        reading:
          $ref: "#/components/schemas/FileReading"
          description: how its file was read
        warnings:
          type: array
          description: what in the files was left out or decided
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - reading
      - warnings
    SpecificRisk:
      type: object
      description: "How near one failure leaves a catastrophe, over the minimal cut\
        \ sets of one evident and one hidden event."
      properties:
        latency:
          type: number
          format: double
          description: "the worst sum, for one evident event, of its hidden partners'\
            \ highest probabilities"
        latencyEvent:
          type: string
          description: that evident event
        latencyOverServiceLife:
          type: number
          format: double
          description: the worst latency during the service life of a new aircraft
        meets:
          type: boolean
          description: "whether the latency and the residual risk keep their limits,\
            \ both in the long run and over the service life"
        residual:
          type: number
          format: double
          description: "the worst sum, for one hidden event, of its evident partners'\
            \ mean probabilities per flight hour"
        residualEvent:
          type: string
          description: that hidden event
        residualOverServiceLife:
          type: number
          format: double
          description: "the worst residual risk per flight hour, averaged over the\
            \ service life of a new aircraft"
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
      description: A unit's state at a time.
      properties:
        state:
          type: string
          description: "the state it was in, or entered"
          maxLength: 10000
        time:
          type: number
          format: double
          description: "its operating time, in any one unit"
          minimum: 0
        unit:
          type: string
          description: the unit's name or serial number
          maxLength: 10000
      required:
      - state
      - time
      - unit
    StateSolution:
      type: object
      description: The probability of one state or group.
      properties:
        formula:
          type: string
          description: "that sum as text, in as many digits as its cancellation needs"
        image:
          $ref: "#/components/schemas/LaplaceImage"
          description: its Laplace transform
        latex:
          type: string
          description: that sum in LaTeX
        terms:
          type: array
          description: the terms that sum to it
          items:
            $ref: "#/components/schemas/FormulaTerm"
      required:
      - formula
      - image
      - latex
      - terms
    StaticListing:
      type: object
      description: "A tree for a fault-tree request, an assessment or a programme."
      properties:
        commonCauseGroups:
          type: array
          description: events that can be struck together
          items:
            $ref: "#/components/schemas/CommonCauseSpec"
        events:
          type: array
          description: "each with a rate, a fixed probability, or no figure if the\
            \ file gives it another law of time"
          items:
            $ref: "#/components/schemas/EventSpec"
        gates:
          type: array
          description: with a gate of its own for each nested formula
          items:
            $ref: "#/components/schemas/GateSpec"
      required:
      - commonCauseGroups
      - events
      - gates
    SteadyState:
      type: object
      description: The long run.
      properties:
        availability:
          type: number
          format: double
          description: the share of time up
        failureFrequency:
          type: number
          format: double
          description: failures per unit of time
        mtbf:
          type:
          - number
          - "null"
          format: double
          description: the mean time between failures; null if they cease
        mttr:
          type:
          - number
          - "null"
          format: double
          description: the mean time down per failure; null if failures cease
        probabilities:
          type: object
          additionalProperties:
            type: number
            format: double
          description: of each reported state or group
        solver:
          type: string
          description: "elimination, which is exact but for rounding, or iteration,\
            \ to a proven relative 1e-11"
          enum:
          - elimination
          - iteration
        unavailability:
          type: number
          format: double
          description: the share of time down
      required:
      - availability
      - failureFrequency
      - probabilities
      - solver
      - unavailability
    StrategyAnswer:
      type: object
      description: The strategy of each item.
      properties:
        items:
          type: array
          description: in the order asked
          items:
            $ref: "#/components/schemas/ChosenStrategy"
        reading:
          anyOf:
          - $ref: "#/components/schemas/FileReading"
          - type: "null"
          description: how the file was read; null for JSON
        warnings:
          type: array
          description: what to know before relying on the result
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - items
      - warnings
    StrategyItem:
      type: object
      description: What is known of an item and its failure.
      properties:
        affectsOperation:
          type:
          - boolean
          - "null"
          description: whether its failure delays or restricts flights; false by default
        affectsSafety:
          type: boolean
          description: whether its failure affects flight safety
        ageRelated:
          type: boolean
          description: whether it fails more often as it ages
        failureDetectable:
          type: boolean
          description: whether its failure is noticed in service
        monitorable:
          type: boolean
          description: whether some parameter shows its condition
        monitoringEconomical:
          type: boolean
          description: whether watching that parameter saves more than it costs
        name:
          type: string
          description: its name
          maxLength: 10000
        redundant:
          type: boolean
          description: whether another item takes over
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
      description: Items to choose a maintenance strategy for.
      properties:
        items:
          type: array
          description: the items
          items:
            $ref: "#/components/schemas/StrategyItem"
          minItems: 1
      required:
      - items
    SurvivalStep:
      type: object
      description: The estimate at an age of failure.
      properties:
        atRisk:
          type: integer
          format: int64
          description: the units under observation just before it
        failures:
          type: integer
          format: int64
          description: those that failed at it
        standardError:
          type:
          - number
          - "null"
          format: double
          description: "Greenwood's, of the survival; null once that is 0"
        survival:
          type: number
          format: double
          description: the probability of outliving it
        time:
          type: number
          format: double
          description: the age
      required:
      - atRisk
      - failures
      - survival
      - time
    TaskSpec:
      type: object
      description: "A task. A safety task has just a cost and a limit; an economic\
        \ one has a failure cost and a life, or a cost table."
      properties:
        cost:
          type:
          - number
          - "null"
          format: double
          description: of doing it once; not needed with a cost table
          minimum: 0
        costTable:
          type:
          - array
          - "null"
          description: "cost rates by interval, joined by straight lines and never\
            \ extended"
          items:
            $ref: "#/components/schemas/CostPoint"
          minItems: 1
        failureCost:
          type:
          - number
          - "null"
          format: double
          description: of one failure
          minimum: 0
        finds:
          type:
          - array
          - "null"
          description: the hidden events of safety that it reveals; the norms then
            bound its interval
          items:
            type: string
            maxLength: 10000
          maxItems: 1000
        life:
          anyOf:
          - $ref: "#/components/schemas/Law"
          - type: "null"
          description: the law of the hours to failure
        maxCycles:
          type:
          - number
          - "null"
          format: double
          description: flights that must never be exceeded
          exclusiveMinimum: 0
        maxDays:
          type:
          - number
          - "null"
          format: double
          description: days that must never be exceeded
          exclusiveMinimum: 0
        maxInterval:
          type:
          - number
          - "null"
          format: double
          description: hours that must never be exceeded
          exclusiveMinimum: 0
        name:
          type: string
          description: its name
          maxLength: 10000
        repair:
          type:
          - string
          - "null"
          description: "beside a life, what is done with a failed unit: minimal, the\
            \ default, leaves it as old as it was, and renewal replaces it by a new\
            \ one"
          enum:
          - renewal
          - minimal
          - null
      required:
      - name
    TransientAnswer:
      type: object
      description: The probabilities of states over time.
      properties:
        assumptions:
          type: array
          description: what the result takes for granted
          items:
            $ref: "#/components/schemas/Assumption"
        crossCheck:
          anyOf:
          - $ref: "#/components/schemas/CrossCheck"
          - type: "null"
          description: "how far the methods differ, if that was asked"
        diagnostics:
          $ref: "#/components/schemas/Diagnostics"
          description: how they were found
        method:
          type: string
          description: the method that gave them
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
          description: "for each state or group, its probability at each time"
        times:
          type: array
          description: "the times asked for, in that order"
          items:
            type: number
            format: double
        warnings:
          type: array
          description: what to know before relying on the result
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
      description: "A state graph, and the times at which its probabilities are wanted."
      properties:
        crossCheck:
          type:
          - boolean
          - "null"
          description: "whether to solve by the other methods too, and compare"
        grid:
          anyOf:
          - $ref: "#/components/schemas/Grid"
          - type: "null"
          description: "evenly spaced times, in place of the list"
        method:
          type:
          - string
          - "null"
          description: auto by default; laplace and characteristic are for small graphs
          enum:
          - auto
          - ode
          - laplace
          - characteristic
          - null
        model:
          $ref: "#/components/schemas/Model"
          description: the state graph
        report:
          type:
          - array
          - "null"
          description: the states and groups to answer for; all by default
          items:
            type: string
            maxLength: 10000
          minItems: 1
        times:
          type:
          - array
          - "null"
          description: "in any order, in the unit of the rates"
          items:
            type: number
            format: double
            minimum: 0
          minItems: 1
      required:
      - model
    TransitionSpec:
      type: object
      description: "A change of state, with its rate or with the events and exposure\
        \ that give it. Parallel transitions add up."
      properties:
        events:
          type:
          - integer
          - "null"
          format: int64
          description: how often the change was seen
          minimum: 0
        exposure:
          type:
          - number
          - "null"
          format: double
          description: "the total time spent in the state that is left, over which\
            \ the events were counted"
          exclusiveMinimum: 0
        from:
          type: string
          description: the state that is left
          maxLength: 10000
        label:
          type:
          - string
          - "null"
          description: "a name for the rate, which transitions may share"
          maxLength: 10000
        rate:
          type:
          - number
          - "null"
          format: double
          description: per unit of time
          minimum: 0
        to:
          type: string
          description: the state that is entered
          maxLength: 10000
      required:
      - from
      - to
    TreeImportAnswer:
      type: object
      description: "A file's fault tree, in the fields of the JSON requests."
      properties:
        assumptions:
          type: array
          description: what its figures take for granted
          items:
            $ref: "#/components/schemas/Assumption"
        dynamicFaultTree:
          anyOf:
          - $ref: "#/components/schemas/DynamicListing"
          - type: "null"
          description: that of a Galileo file; else null
        faultTree:
          anyOf:
          - $ref: "#/components/schemas/StaticListing"
          - type: "null"
          description: that of Open-PSA files; else null
        tops:
          type: array
          description: "a Galileo file's top, or else the gates that no other uses"
          items:
            type: string
        warnings:
          type: array
          description: what to know before relying on it
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - assumptions
      - tops
      - warnings
    Trend:
      type: object
      description: "Whether the rate of unscheduled removals drifts, by Laplace's\
        \ test for counts by month."
      properties:
        direction:
          type: string
          description: "rising or falling if a two-sided test shows that at the alert's\
            \ confidence, and otherwise none"
          enum:
          - rising
          - falling
          - none
        statistic:
          type:
          - number
          - "null"
          format: double
          description: "about standard normal at a steady rate, and positive for a\
            \ rising one; null without removals, or with only one month flown"
      required:
      - direction
    Uncertainty:
      type: object
      description: "How sure the interval is, given that some rates rest on few events.\
        \ A rate of events and exposure is drawn from Gamma(events + 1/2, exposure),\
        \ and those in the model's covariance from their joint lognormal law."
      properties:
        confidence:
          type: number
          format: double
          description: the share of draws that the band and the safe interval cover
        interval:
          anyOf:
          - $ref: "#/components/schemas/Band"
          - type: "null"
          description: the central band and the median of the draws that had an interval;
            null if none had
        safeInterval:
          type:
          - number
          - "null"
          format: double
          description: the longest time that keeps the limits in the confident share
            of the draws; null if there are no limits or no such time
        samples:
          type: integer
          format: int32
          description: the number of draws
        seed:
          type: integer
          format: int64
          description: the seed that repeats these draws
        withoutInterval:
          type: integer
          format: int32
          description: how many of them had no interval
      required:
      - confidence
      - samples
      - seed
      - withoutInterval
    UncertaintySpec:
      type: object
      description: How the rates are drawn.
      properties:
        confidence:
          type:
          - number
          - "null"
          format: double
          description: the share of draws to cover; 0.9 by default
          exclusiveMaximum: 1
          exclusiveMinimum: 0
        samples:
          type:
          - integer
          - "null"
          format: int32
          description: the number of draws; 2000 by default
          maximum: 1000000
          minimum: 10
        seed:
          type:
          - integer
          - "null"
          format: int64
          description: the same seed gives the same draws; 1 by default
    UnitsInService:
      type: object
      description: Units of one age.
      properties:
        age:
          type: number
          format: double
          description: their use since they were new
          minimum: 0
        count:
          type:
          - integer
          - "null"
          format: int64
          description: how many there are; 1 by default
          maximum: 1000000000
          minimum: 0
      required:
      - age
    UtilisationRange:
      type: object
      description: "The utilisation at which checks that fall due by hours keep every\
        \ limit in cycles and days. More hours in a year, and longer flights, always\
        \ do."
      properties:
        maxAnnualCycles:
          type:
          - number
          - "null"
          format: double
          description: the same as the most cycles in a year of the given hours
        minAnnualHours:
          type:
          - number
          - "null"
          format: double
          description: "with fewer hours in a year, some limit in days is passed;\
            \ null without such limits"
        minAnnualHoursTask:
          type:
          - string
          - "null"
          description: the first task to pass it
        minHoursPerCycle:
          type:
          - number
          - "null"
          format: double
          description: "with shorter flights, some limit in cycles is passed; null\
            \ without such limits"
        minHoursPerCycleTask:
          type:
          - string
          - "null"
          description: the first task to pass it
    Warning:
      type: object
      description: "Something to know about a result that is valid, but unwise or\
        \ uncertain."
      properties:
        code:
          type: string
          description: a stable name for programs
          maxLength: 10000
        message:
          type: string
          description: the same in words
          maxLength: 10000
      required:
      - code
      - message
    WeibullPlot:
      type: object
      description: "What to draw on Weibull paper, where x is ln time and y is ln(-ln(1\
        \ - probability))."
      properties:
        curves:
          type: object
          additionalProperties:
            type: array
            items:
              $ref: "#/components/schemas/PlotPoint"
          description: "the laws that bend on this paper or have a given shape, by\
            \ their names under fits, or combined, or knownShape"
        line:
          type: array
          description: the fitted law with its confidence band; empty without a Weibull
            fit
          items:
            $ref: "#/components/schemas/PlotBand"
        points:
          type: array
          description: "a point for each age of failure, halfway up the Kaplan-Meier\
            \ step; none if brackets overlap"
          items:
            $ref: "#/components/schemas/PlotPoint"
      required:
      - curves
      - line
      - points
