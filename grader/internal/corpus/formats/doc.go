// Package formats tests that an answer earns the same mark in whatever real program it was
// typed or drawn. The answers are simulated, and the tests skip where a program is missing.
package formats
