// Package corpus tests the whole program on stories: a rubric, what some students handed in,
// and what each answer should get. testdata/README.md gives their format and their origin.
package corpus
