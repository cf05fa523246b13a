openapi: 3.1.0
info:
  description: |-
    Tells how reliable an aircraft system is and when to maintain it. Every computation is a stateless POST.

    Time is in any one unit, and rates are per that unit; only the flight-safety assessment insists on hours. JSON is strict: an unknown field is an error. A body may be gzipped. "There is no optimum" is an answer, with a null `interval` and an `outcome` that says why. All example data is synthetic.
  title: Periodica
  version: "1"
servers:
- url: /
paths:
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
      description: "Turn a PRISM export, a table of arcs or a rate matrix into a model."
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
      requestBody:
        content:
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
              description: "A PRISM .tra file, or a CSV or XLSX table of arcs (from,\
                \ to, rate) or rate matrix; gzip too."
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
                  description: "A PRISM .tra file, or a CSV or XLSX table of arcs\
                    \ (from, to, rate) or rate matrix; gzip too."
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
              description: "A PRISM .tra file, or a CSV or XLSX table of arcs (from,\
                \ to, rate) or rate matrix; gzip too."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Model"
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
      summary: "Turn a PRISM export, a table of arcs or a rate matrix into a model."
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
            schema:
              $ref: "#/components/schemas/MeasuresRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MeasuresAnswer"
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
    ClosedFormAnswer:
      type: object
      description: The solution in formulas. Polynomials list their coefficients from
        the highest power down.
      properties:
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
    DamagePeakAnswer:
      type: object
      description: The best time for maintenance. Times are in the unit of the rates.
      properties:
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
          minItems: 1
        state:
          type: string
          description: the damaged state or group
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
          description: asks for an error bar from the rates given as events and exposure
      required:
      - model
      - state
    Diagnostics:
      type: object
      description: How the numbers were found.
      properties:
        engine:
          type:
          - string
          - "null"
          description: the solver that the method auto chose; null for other methods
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
            \ for ode, whose error is absolute"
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
        curve:
          anyOf:
          - $ref: "#/components/schemas/Curve"
          - type: "null"
          description: "the probability of each state and group at the limit, if times\
            \ were given"
        limit:
          $ref: "#/components/schemas/AtLimit"
          description: the results at the double root
      required:
      - approach
      - limit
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
      required:
      - model
      - state
      - time
      - vary
    EntropyAnswer:
      type: object
      description: "The interval by the entropy doctrine, beside the peak found from\
        \ probabilities."
      properties:
        applicable:
          type: boolean
          description: whether the doctrine gives an interval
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
        times:
          type:
          - array
          - "null"
          description: when the canonical distribution is wanted; they may be negative
          items:
            type: number
            format: double
          minItems: 1
    Fault:
      type: object
      description: "One thing wrong with an input, and where it is."
      properties:
        column:
          type:
          - string
          - "null"
          description: "the column's header, or its number if it has none"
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
    FileReading:
      type: object
      description: How a file was read.
      properties:
        columns:
          type: object
          additionalProperties:
            type: string
          description: "for each field, the header of the column that it was read\
            \ from"
        decimalMark:
          type:
          - string
          - "null"
          description: "comma or point, if some number showed it"
        delimiter:
          type:
          - string
          - "null"
          description: between the cells of a CSV file
        encoding:
          type:
          - string
          - "null"
          description: of a text file
        format:
          type: string
          description: "csv, xlsx or prism"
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
        rowsUsed:
          type: integer
          format: int32
          description: the rows of data; every one that is not empty is used
        sheet:
          type:
          - string
          - "null"
          description: of an XLSX file
      required:
      - columns
      - format
      - ignoredColumns
      - rowsUsed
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
        bodyBytes:
          type: integer
          format: int32
          description: "size of a body after decompression, in bytes"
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
          maximum: 10000000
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
      - bodyBytes
      - closedFormStates
      - computeSeconds
      - gates
      - records
      - states
      - tasks
      - timePoints
      - transitions
    MeasuresAnswer:
      type: object
      description: The dependability measures. One that was not asked for is null.
      properties:
        availability:
          type:
          - array
          - "null"
          description: the probability of being up
          items:
            type: number
            format: double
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
      - times
      - warnings
    MeasuresRequest:
      type: object
      description: "A state graph, and the states in which the system counts as down."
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
          type: string
          description: the state or group in which the system is down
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
      - down
      - model
    Model:
      type: object
      description: A state graph with constant rates.
      properties:
        groups:
          type:
          - object
          - "null"
          additionalProperties:
            type: array
            items:
              type: string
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
        transitions:
          type: array
          description: the changes of state
          items:
            $ref: "#/components/schemas/TransitionSpec"
      required:
      - transitions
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
    PoissonAnswer:
      type: object
      description: "The first times at which the probability is reached, in the unit\
        \ of the rate."
      properties:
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
    SensitivityAnswer:
      type: object
      description: By what percentage a probability grows when a rate grows by one
        percent.
      properties:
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
        time:
          type: number
          format: double
          description: "when its probability is read, in the unit of the rates"
          exclusiveMinimum: 0
      required:
      - model
      - state
      - time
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
    TransientAnswer:
      type: object
      description: The probabilities of states over time.
      properties:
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
        label:
          type:
          - string
          - "null"
          description: "a name for the rate, which transitions may share"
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
      required:
      - from
      - to
    Uncertainty:
      type: object
      description: "How sure the interval is, given that some rates rest on few events.\
        \ Each such rate is drawn from Gamma(events + 1/2, exposure)."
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
    Warning:
      type: object
      description: "Something to know about a result that is valid, but unwise or\
        \ uncertain."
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
