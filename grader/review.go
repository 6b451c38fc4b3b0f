package grader

import (
	"context"

	"lrgrade/grader/internal/review"
)

// ReviewOptions say how [Exam.Review] serves its pages.
type ReviewOptions struct {
	// Port is a port of 127.0.0.1, or 0 for any free one.
	Port int
	// By is the name that decisions are signed with.
	By string
	// Anonymous hides the students' names, ids and file names.
	Anonymous bool
	// Ready is called once the pages can be opened. The address holds a secret
	// token: whoever has it can read and change marks.
	Ready func(url string)
}

// Review serves the pages on which people settle doubtful marks, and saves each
// decision as it is made. When ctx ends, it writes the reports and returns.
func (e *Exam) Review(ctx context.Context, class Class, options ReviewOptions) (*Results, error) {
	opened, err := e.open(ctx, class)
	if err != nil {
		return nil, err
	}
	defer opened.Close()
	server, err := review.Listen(ctx, opened, review.Options{Port: options.Port, By: options.By, Anonymous: options.Anonymous})
	if err != nil {
		return nil, err
	}
	if options.Ready != nil {
		options.Ready(server.URL())
	}
	if err := server.Serve(ctx); err != nil {
		return nil, err
	}
	return e.results(opened.Report(context.WithoutCancel(ctx)))
}
