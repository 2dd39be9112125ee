openapi: 3.1.0
info:
  title: Telegrapher
  version: "1"
  description: >-
    Issues and marks transmission-line exercises. Each operation's x-role says who may call it.
    Words are in English or Japanese, by ?lang=, Accept-Language or the course's language.
security: [{bearer: []}]
paths:
  /healthz:
    get:
      operationId: health
      summary: Whether the server can reach its database
      x-role: anyone
      security: []
      responses:
        "200": {description: It can, content: {application/json: {schema: {$ref: "#/components/schemas/Health"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/openapi.json:
    get:
      operationId: openApi
      summary: This document
      x-role: anyone
      security: []
      responses:
        "200": {description: The document, content: {application/json: {schema: {type: object}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/me:
    get:
      operationId: me
      summary: Who the token stands for
      x-role: member
      responses:
        "200": {description: The caller, content: {application/json: {schema: {$ref: "#/components/schemas/Me"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/bank:
    get:
      operationId: bank
      summary: The sets and problems that can be assigned
      x-role: instructor
      responses:
        "200": {description: The bank, content: {application/json: {schema: {$ref: "#/components/schemas/Bank"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses:
    get:
      operationId: listCourses
      summary: The caller's courses
      x-role: instructor
      responses:
        "200": {description: The courses, content: {application/json: {schema: {$ref: "#/components/schemas/CourseList"}}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: createCourse
      summary: Make a course
      x-role: instructor
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/NewCourse"}}}}
      responses:
        "201": {description: The new course, content: {application/json: {schema: {$ref: "#/components/schemas/Course"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}:
    parameters: [{$ref: "#/components/parameters/course"}]
    get:
      operationId: getCourse
      summary: A course
      x-role: member
      responses:
        "200": {description: The course, content: {application/json: {schema: {$ref: "#/components/schemas/Course"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/roster:
    parameters: [{$ref: "#/components/parameters/course"}]
    get:
      operationId: getRoster
      summary: Its students
      x-role: instructor
      responses:
        "200": {description: The students, content: {application/json: {schema: {$ref: "#/components/schemas/Roster"}}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: enrol
      summary: Enrol the students of a roster file
      x-role: instructor
      parameters:
        - {$ref: "#/components/parameters/encoding"}
        - {$ref: "#/components/parameters/separator"}
        - {$ref: "#/components/parameters/sheet"}
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "200": {description: Codes for the newly enrolled, content: {application/json: {schema: {$ref: "#/components/schemas/Enrolments"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/roster/{student}:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/student"}]
    delete:
      operationId: dropStudent
      summary: Drop a student, and keep their answers
      x-role: instructor
      responses:
        "204": {description: Dropped}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/roster/{student}/code:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/student"}]
    post:
      operationId: reissueCode
      summary: Replace a student's access code
      x-role: instructor
      responses:
        "200": {description: The new code, content: {application/json: {schema: {$ref: "#/components/schemas/Code"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/progress:
    parameters: [{$ref: "#/components/parameters/course"}]
    get:
      operationId: progress
      summary: The student's assignments, deadlines and scores
      x-role: student
      responses:
        "200": {description: The assignments, content: {application/json: {schema: {$ref: "#/components/schemas/Progress"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/assignments:
    parameters: [{$ref: "#/components/parameters/course"}]
    get:
      operationId: listAssignments
      summary: Its assignments, drafts included
      x-role: instructor
      responses:
        "200": {description: The assignments, content: {application/json: {schema: {$ref: "#/components/schemas/AssignmentList"}}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: createAssignment
      summary: Make and publish an assignment
      x-role: instructor
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/NewAssignment"}}}}
      responses:
        "201": {description: The new assignment, content: {application/json: {schema: {$ref: "#/components/schemas/Assignment"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/assignments/{assignment}:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/assignment"}]
    get:
      operationId: getAssignment
      summary: An assignment
      x-role: instructor
      responses:
        "200": {description: The assignment, content: {application/json: {schema: {$ref: "#/components/schemas/Assignment"}}}}
        default: {$ref: "#/components/responses/Problem"}
    patch:
      operationId: updateAssignment
      summary: Change its title or rules
      x-role: instructor
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Rules"}}}}
      responses:
        "200": {description: The changed assignment, content: {application/json: {schema: {$ref: "#/components/schemas/Assignment"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/assignments/{assignment}/extensions:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/assignment"}]
    post:
      operationId: extend
      summary: Set some students' due time or extra attempts
      x-role: instructor
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Extension"}}}}
      responses:
        "204": {description: Granted}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/assignments/{assignment}/problems:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/assignment"}]
    get:
      operationId: problems
      summary: The student's own problems
      x-role: student
      responses:
        "200": {description: The problems, content: {application/json: {schema: {$ref: "#/components/schemas/Problems"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/assignments/{assignment}/problems/{problem}/solution:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/assignment"}, {$ref: "#/components/parameters/problem"}]
    post:
      operationId: openSolution
      summary: Open a worked solution, which closes that problem for good
      x-role: student
      responses:
        "200": {description: The solution, content: {application/json: {schema: {$ref: "#/components/schemas/Solution"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/assignments/{assignment}/preview:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/assignment"}]
    post:
      operationId: preview
      summary: How an answer would be read, at no cost
      x-role: student
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Typed"}}}}
      responses:
        "200": {description: The reading, content: {application/json: {schema: {$ref: "#/components/schemas/Reading"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/assignments/{assignment}/submissions:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/assignment"}]
    get:
      operationId: history
      summary: The student's own answers
      x-role: student
      responses:
        "200": {description: The answers, content: {application/json: {schema: {$ref: "#/components/schemas/History"}}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: submit
      summary: Answer a problem
      x-role: student
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Submission"}}}}
      responses:
        "200": {description: Marked and stored, content: {application/json: {schema: {$ref: "#/components/schemas/Receipt"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/assignments/{assignment}/uploads:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/assignment"}]
    get:
      operationId: listUploads
      summary: The answer files that were sent
      x-role: instructor
      responses:
        "200": {description: The uploads, content: {application/json: {schema: {$ref: "#/components/schemas/UploadList"}}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: upload
      summary: Mark an answer file, whole or not at all
      x-role: instructor
      parameters:
        - {$ref: "#/components/parameters/encoding"}
        - {$ref: "#/components/parameters/separator"}
        - {$ref: "#/components/parameters/sheet"}
        - {$ref: "#/components/parameters/decimalMark"}
        - {$ref: "#/components/parameters/map"}
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "200": {description: What it held, content: {application/json: {schema: {$ref: "#/components/schemas/Applied"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/assignments/{assignment}/uploads/{upload}:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/assignment"}, {$ref: "#/components/parameters/upload"}]
    delete:
      operationId: withdrawUpload
      summary: Make an upload count for nothing
      x-role: instructor
      responses:
        "204": {description: Withdrawn}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/assignments/{assignment}/overrides:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/assignment"}]
    post:
      operationId: override
      summary: Set one part's score, or with a null score take that back
      x-role: instructor
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Override"}}}}
      responses:
        "204": {description: Done}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/assignments/{assignment}/regrade:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/assignment"}]
    post:
      operationId: regrade
      summary: Preview or apply a change of marking
      x-role: instructor
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Regrade"}}}}
      responses:
        "200": {description: Who gains and loses, content: {application/json: {schema: {$ref: "#/components/schemas/Regraded"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/assignments/{assignment}/scores.csv:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/assignment"}]
    get:
      operationId: scores
      summary: A row for each answer
      x-role: instructor
      responses:
        "200": {$ref: "#/components/responses/Csv"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/assignments/{assignment}/gradebook.csv:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/assignment"}]
    get:
      operationId: gradebook
      summary: A row for each student
      x-role: instructor
      parameters:
        - {$ref: "#/components/parameters/format"}
      responses:
        "200": {$ref: "#/components/responses/Csv"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/assignments/{assignment}/answer-key.csv:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/assignment"}]
    get:
      operationId: answerKey
      summary: Every student's keys
      x-role: instructor
      responses:
        "200": {$ref: "#/components/responses/Csv"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/assignments/{assignment}/answers.csv:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/assignment"}]
    get:
      operationId: blankAnswers
      summary: An answer file to fill in
      x-role: instructor
      responses:
        "200": {$ref: "#/components/responses/Csv"}
        default: {$ref: "#/components/responses/Problem"}
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer, description: "A student's access code, an API token, or TELEGRAPHER_ADMIN_TOKEN"}
  parameters:
    course: {name: course, in: path, required: true, schema: {type: string}}
    assignment: {name: assignment, in: path, required: true, schema: {type: string}}
    student: {name: student, in: path, required: true, schema: {type: string}}
    problem: {name: problem, in: path, required: true, schema: {type: string}}
    upload: {name: upload, in: path, required: true, schema: {type: string}}
    idempotencyKey: {name: Idempotency-Key, in: header, description: A retry with the same key is the same submission, schema: {type: string, maxLength: 255}}
    encoding: {name: encoding, in: query, description: Overrules the detected encoding, schema: {type: string}}
    separator: {name: separator, in: query, description: Overrules the detected separator, schema: {type: string}}
    sheet: {name: sheet, in: query, description: The sheet of a workbook, schema: {type: string}}
    decimalMark: {name: decimal_mark, in: query, schema: {enum: [point, comma]}}
    map: {name: map, in: query, description: "COLUMN=TARGET, once for each column", schema: {type: array, items: {type: string}}}
    format: {name: format, in: query, schema: {enum: [plain, canvas, moodle, moodle-email, brightspace]}}
  requestBodies:
    File:
      description: CSV, TSV or xlsx, as the body itself (of any Content-Type) or as the one file of a form
      required: true
      content:
        "*/*": {}
        multipart/form-data: {schema: {type: object, properties: {file: {type: string, format: binary}}}}
  responses:
    Csv: {description: UTF-8 with a byte-order mark, content: {text/csv: {schema: {type: string}}}}
    Problem: {description: Why it failed, content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}}
  schemas:
    Verdict: {enum: [correct, carried, incorrect, invalid, blank, no-attempts, withheld]}
    Problem:
      type: object
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string, description: "What to tell a person"}
        code: {enum: [bad-request, unauthorized, forbidden, closed, not-found, method-not-allowed, conflict, too-large, key-reused, too-many-requests, fault, unavailable]}
    Health:
      type: object
      properties:
        status: {type: string}
    Me:
      type: object
      properties:
        role: {enum: [student, instructor, administrator]}
        id: {type: string}
        name: {type: string}
        course: {type: [string, "null"]}
    Bank:
      type: object
      properties:
        sets: {type: array, items: {$ref: "#/components/schemas/BankSet"}}
        problems: {type: array, items: {$ref: "#/components/schemas/BankProblem"}}
    BankSet:
      type: object
      properties:
        id: {type: string}
        title: {type: string}
        problems: {type: array, items: {type: string}}
    BankProblem:
      type: object
      properties:
        id: {type: string}
        title: {type: string}
        topic: {type: string}
        parts: {type: array, items: {type: string}}
    NewCourse:
      type: object
      required: [id, title]
      properties:
        id: {type: string}
        title: {type: string}
        time_zone: {type: string, description: "Asia/Tokyo by default"}
        language: {enum: [en, ja], description: "Of scores.csv"}
    Course:
      type: object
      properties:
        id: {type: string}
        title: {type: string}
        time_zone: {type: string}
        language: {enum: [en, ja]}
    CourseList:
      type: object
      properties:
        courses: {type: array, items: {$ref: "#/components/schemas/Course"}}
    Roster:
      type: object
      properties:
        students: {type: array, items: {$ref: "#/components/schemas/Student"}}
    Student:
      type: object
      properties:
        student: {type: string}
        name: {type: string}
        email: {type: string}
        dropped: {type: boolean}
    Enrolments:
      type: object
      properties:
        students: {type: array, items: {$ref: "#/components/schemas/Code"}}
        rejected: {type: array, items: {$ref: "#/components/schemas/RejectedLine"}}
        notes: {type: array, items: {type: string}}
    Code:
      type: object
      properties:
        student: {type: string}
        name: {type: string}
        code: {type: string, description: "Shown only now"}
        link: {type: string, description: "Signs the student in"}
    RejectedLine:
      type: object
      properties:
        line: {type: integer}
        reason: {type: string}
    Rules:
      type: object
      properties:
        title: {type: string}
        attempts: {type: [integer, "null"], description: "For each part, or null for no limit"}
        counting: {enum: [best, last]}
        opens: {type: [string, "null"], description: "ISO 8601, with no offset, in the course's time zone"}
        due: {type: [string, "null"], description: "The last instant that is on time"}
        late_hours: {type: number, description: "How long late answers are taken"}
        late_penalty: {type: number, description: "A fraction of the score"}
        late_per_day: {type: boolean}
        marks: {enum: [at-once, after-close, hidden]}
        solutions: {enum: [when-finished, after-close, after-all-close, shown, hidden]}
    NewAssignment:
      type: object
      allOf: [{$ref: "#/components/schemas/Rules"}]
      required: [id]
      properties:
        id: {type: string}
        set: {type: string, description: "Give this or problems"}
        problems: {type: array, items: {type: string}}
        seed: {type: string, description: "Random by default"}
    Assignment:
      type: object
      allOf: [{$ref: "#/components/schemas/Rules"}]
      properties:
        id: {type: string}
        published: {type: boolean}
        seed: {type: string}
        problems: {type: array, items: {type: string}}
        max_score: {type: number}
    AssignmentList:
      type: object
      properties:
        assignments: {type: array, items: {$ref: "#/components/schemas/Assignment"}}
    Extension:
      type: object
      required: [students]
      properties:
        students: {type: array, items: {type: string}}
        due: {type: [string, "null"]}
        extra_attempts: {type: integer}
    Progress:
      type: object
      properties:
        assignments: {type: array, items: {$ref: "#/components/schemas/Standing"}}
    Standing:
      type: object
      properties:
        id: {type: string}
        title: {type: string}
        phase: {enum: [upcoming, open, late, closed]}
        opens: {type: [string, "null"]}
        due: {type: [string, "null"]}
        closes: {type: [string, "null"]}
        score: {type: [number, "null"], description: "Null while marks are withheld"}
        max_score: {type: number}
    Problems:
      type: object
      properties:
        problems: {type: array, items: {$ref: "#/components/schemas/Posed"}}
    Posed:
      type: object
      properties:
        id: {type: string}
        title: {type: string}
        text: {type: string}
        given: {type: object}
        parts: {type: array, items: {$ref: "#/components/schemas/Asked"}}
    Asked:
      type: object
      properties:
        id: {type: string}
        unit: {type: string}
        kind: {enum: [value, formula, choice]}
        label_html: {type: string}
        instructions: {type: string}
        options: {type: array, items: {$ref: "#/components/schemas/Option"}}
        max_score: {type: number}
        attempts_left: {type: [integer, "null"]}
    Option:
      type: object
      properties:
        id: {type: string, description: "The answer that picks it"}
        html: {type: string}
    Solution:
      type: object
      properties:
        html: {type: string, description: "Each span of the class math holds TeX"}
    Typed:
      type: object
      required: [problem, part, answer]
      properties:
        problem: {type: string}
        part: {type: string}
        answer: {type: string}
    Reading:
      type: object
      properties:
        readable: {type: boolean}
        tex: {type: [string, "null"]}
        value: {type: [string, "null"]}
        message: {type: [string, "null"]}
    Submission:
      type: object
      required: [problem, answers]
      properties:
        problem: {type: string}
        answers: {type: object, additionalProperties: {type: string}, description: "The typed text by part id"}
    Receipt:
      type: object
      properties:
        submission: {type: string}
        submitted_at: {type: string}
        parts: {type: array, items: {$ref: "#/components/schemas/Marked"}}
    Marked:
      type: object
      properties:
        id: {type: string}
        verdict: {$ref: "#/components/schemas/Verdict"}
        score: {type: [number, "null"], description: "Null while marks are withheld"}
        max_score: {type: number}
        feedback: {type: string}
        attempts_left: {type: [integer, "null"], description: "Null for no limit"}
    History:
      type: object
      properties:
        answers: {type: array, items: {$ref: "#/components/schemas/PastAnswer"}}
    PastAnswer:
      type: object
      properties:
        problem: {type: string}
        part: {type: string}
        answer: {type: string}
        submitted_at: {type: string}
        attempt: {type: integer, description: "0 if it took none"}
        late: {type: boolean}
        verdict: {$ref: "#/components/schemas/Verdict"}
        score: {type: [number, "null"]}
        feedback: {type: string}
    Applied:
      type: object
      properties:
        upload: {type: string}
        duplicate: {type: boolean, description: "True if the same answers were already in"}
        answers: {type: integer}
        students: {type: integer}
        counts: {type: object, additionalProperties: {type: integer}, description: "Rows by verdict"}
        rejected: {type: array, items: {$ref: "#/components/schemas/Row"}}
        review: {type: array, items: {$ref: "#/components/schemas/Row"}}
        notes: {type: array, items: {type: string}}
    Row:
      type: object
      properties:
        line: {type: integer}
        student: {type: string}
        problem: {type: string}
        part: {type: string}
        answer: {type: string}
        reason: {type: string}
    UploadList:
      type: object
      properties:
        uploads: {type: array, items: {$ref: "#/components/schemas/Upload"}}
    Upload:
      type: object
      properties:
        upload: {type: string}
        file: {type: string}
        state: {enum: [waiting, applying, applied, duplicate, withdrawn, failed]}
        by: {type: string}
        at: {type: string}
        answers: {type: integer}
        rejected: {type: integer}
    Override:
      type: object
      required: [student, problem, part, score]
      properties:
        student: {type: string}
        problem: {type: string}
        part: {type: string}
        score: {type: [number, "null"]}
        reason: {type: string, description: "Required with a score"}
    Regrade:
      type: object
      properties:
        parts: {type: array, items: {$ref: "#/components/schemas/PartChange"}}
        carried_credit: {type: number}
        hints: {type: boolean}
        apply: {type: boolean, description: "False, the default, only previews"}
        reason: {type: string}
    PartChange:
      type: object
      required: [problem, part]
      properties:
        problem: {type: string}
        part: {type: string}
        points: {type: [number, "null"], description: "Null for the template's"}
        tolerance: {type: [number, "null"], description: "A fraction, or null for the template's"}
        dropped: {type: boolean}
    Regraded:
      type: object
      properties:
        applied: {type: boolean}
        settings: {type: array, items: {type: string}}
        answers_changed: {type: integer}
        students: {type: array, items: {$ref: "#/components/schemas/Shift"}}
    Shift:
      type: object
      properties:
        student: {type: string}
        before: {type: number}
        after: {type: number}
