package document

// The platforms number people and groups in series that overlap, so each has its own type.
type (
	// A ParticipantID is a student's number in one Moodle assignment.
	ParticipantID string
	// A UserID is a student's number in Canvas.
	UserID string
	// A FolderNumber is the number in a name of Moodle's download: a
	// participant's or a group's. Only a list of the class can tell which.
	FolderNumber string
)

// An Identity says who a student is. Only ID is always present.
type Identity struct {
	ID        string // unique in the class
	Name      string
	Matricola string // text, so that leading zeros survive
	Email     string
	Variant   string // the exam variant that the roster gives this student

	// What a list of the class says.
	MoodleID ParticipantID
	CanvasID UserID
	Group    *Group // set if the submission is a group's

	// What a download calls the submission.
	Moodle MoodleLabel
	Canvas *CanvasLabel

	Absent     bool // expected, with no submission
	Unfinished bool // began an attempt and has not handed it in
	Unmatched  bool // has a submission, but is not on the roster

	// An absent student may have no grade for one of these reasons instead.
	Withdrawn bool // sat the exam, and withdrew
	Unmarked  bool // the class is on paper, and nobody has come to this student yet
}

// A Group is the people who handed in one submission together.
type Group struct {
	Name    string
	Members []Identity
}

// A MoodleLabel is the name and number of a participant or a group.
type MoodleLabel struct {
	Name   string       // empty under blind marking
	Number FolderNumber // empty for the default group
}

// A CanvasLabel is the name of a student or a group, and the id of the student
// or of one member. A name that ends in digits can be cut from the id in several ways.
type CanvasLabel struct {
	Readings []CanvasReading // the likeliest first
	Doubtful bool            // the download does not settle which is right
}

// A CanvasReading is one way to cut a label.
type CanvasReading struct {
	Name string
	User UserID
}
