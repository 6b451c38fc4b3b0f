package solution

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"lrgrade/grader/internal/rubric"
)

// textFormat is the number format under which a spreadsheet keeps "=" and "1/2" as typed.
const textFormat = 49

// writeWorkbook gives each question a sheet, with its id in A1 and its wording in A2.
func writeWorkbook(w io.Writer, exam *rubric.Exam) error {
	book := excelize.NewFile()
	defer book.Close()
	var sheets []string
	for _, exercise := range exam.Exercises {
		variant := exercise.Variants[0]
		for i, q := range variant.Questions {
			sheet := sheetName(q.ID, sheets)
			var err error
			if sheets = append(sheets, sheet); len(sheets) == 1 {
				err = book.SetSheetName(book.GetSheetName(0), sheet)
			} else {
				_, err = book.NewSheet(sheet)
			}
			var text string
			if commonWording(exam.Language, exercise, i) != nil {
				text = q.Wording(exam.Language)
			}
			if err := errors.Join(err, fillSheet(book, sheet, q.ID, text)); err != nil {
				return fmt.Errorf("cannot make the sheet of question %s: %w", q.ID, err)
			}
		}
	}
	return book.Write(w)
}

func fillSheet(book *excelize.File, sheet, id, text string) error {
	style := func(font excelize.Font) int {
		// It fails only for a font size or name out of range.
		index, _ := book.NewStyle(&excelize.Style{NumFmt: textFormat, Font: &font})
		return index
	}
	return errors.Join(
		book.SetColStyle(sheet, "A:AZ", style(excelize.Font{Size: 11})),
		book.SetColWidth(sheet, "A", "AZ", 12),
		book.SetCellStr(sheet, "A1", id),
		book.SetCellStyle(sheet, "A1", "A1", style(excelize.Font{Size: 14, Bold: true})),
		book.SetCellStr(sheet, "A2", text),
		book.SetCellStyle(sheet, "A2", "A2", style(excelize.Font{Size: 11, Italic: true})),
	)
}

// sheetName turns an id into a name that Excel accepts and that is not taken.
func sheetName(id string, taken []string) string {
	const longest = 24 // of Excel's 31 characters, leaving room for a number
	runes := []rune(strings.Map(func(c rune) rune {
		if strings.ContainsRune(`:\/?*[]'`, c) || c > 0xFFFF {
			return '_'
		}
		return c
	}, id))
	base := string(runes[:min(len(runes), longest)])
	name := base
	for n := 2; slices.ContainsFunc(taken, func(other string) bool { return strings.EqualFold(other, name) }); n++ {
		name = fmt.Sprintf("%s (%d)", base, n)
	}
	return name
}
