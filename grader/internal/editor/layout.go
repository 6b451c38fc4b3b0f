package editor

import (
	"strings"

	"lrgrade/grader/internal/notation/exact"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A Layout says how the answer to a question is shown and typed. web/types.js explains its fields.
type Layout struct {
	Question string   `json:"question"`
	Variant  string   `json:"variant"`
	View     view     `json:"view"`
	Lines    []line   `json:"lines"`
	How      string   `json:"how"`
	None     string   `json:"none,omitempty"`
	Entries  field    `json:"entries,omitempty"`
	Options  []option `json:"options,omitempty"`
	Several  bool     `json:"several,omitempty"`
	Single   bool     `json:"single,omitempty"`
	Seeds    []string `json:"seeds,omitempty"`
}

type view string

const (
	linesView   view = "lines"
	gridView    view = "grid"
	boxesView   view = "boxes"
	choicesView view = "choices"
	textView    view = "text"
)

// A field says what a cell holds, and so how typed text is read.
type field string

const (
	titleField       field = "title"
	nameField        field = "name"
	namesField       field = "names"
	symbolField      field = "symbol"
	symbolsField     field = "symbols"
	membersField     field = "members"
	ruleField        field = "rule"
	newRuleField     field = "newRule"
	itemField        field = "item"
	actionsField     field = "actions"
	moveField        field = "move"
	predictionsField field = "predictions"
	expansionField   field = "expansion"
	numberField      field = "number"
	optionField      field = "option"
	treeField        field = "tree"
	textField        field = "text"
)

type line struct {
	Key     exact.Key `json:"key"`
	Title   string    `json:"title"`
	Columns []column  `json:"columns"`
	Named   bool      `json:"named,omitempty"`
}

type column struct {
	Field    field    `json:"field"`
	Title    string   `json:"title"`
	Before   string   `json:"before,omitempty"`
	After    string   `json:"after,omitempty"`
	Required bool     `json:"required,omitempty"`
	Options  []string `json:"options,omitempty"`
}

type option struct {
	Value string `json:"value"`
	Label string `json:"label"`
}

func (c column) between(before, after string) column {
	c.Before, c.After = before, after
	return c
}

func (c column) required() column {
	c.Required = true
	return c
}

// named marks a line whose first cell alone says nothing.
func (l line) named() line {
	l.Named = true
	return l
}

// A designer lays out one question.
type designer struct {
	*rubric.Question
	lang phrase.Language
}

var designs = map[rubric.Kind]func(designer) Layout{
	rubric.First:      designer.sets,
	rubric.Follow:     designer.sets,
	rubric.Nullable:   designer.nullable,
	rubric.Augment:    designer.rules,
	rubric.OwnGrammar: designer.rules,
	rubric.Transform:  designer.rules,
	rubric.Items:      designer.items,
	rubric.Closure:    designer.items,
	rubric.Goto:       designer.items,
	rubric.State:      designer.items,
	rubric.Collection: designer.collection,
	rubric.Table:      designer.table,
	rubric.Trace:      designer.trace,
	rubric.Merge:      designer.merges,
	rubric.Conflicts:  designer.conflicts,
	rubric.Resolve:    designer.resolutions,
	rubric.Classify:   designer.classes,
	rubric.Choice:     designer.choices,
	rubric.Derivation: designer.derivation,
	rubric.Handle:     designer.handle,
	rubric.Ambiguity:  designer.ambiguity,
	rubric.Manual:     designer.prose,
}

// LayoutOf lays out a question of a variant.
func LayoutOf(q *rubric.Question, variant string, lang phrase.Language) Layout {
	layout := designs[q.Kind](designer{q, lang})
	layout.Question, layout.Variant = q.ID, variant
	if exact.CanBeNone(q.Kind) {
		layout.None = map[rubric.Kind]phrase.Phrase{
			rubric.Nullable: phrase.EditNoNullable, rubric.Goto: phrase.EditNoItems, rubric.State: phrase.EditNotViable,
			rubric.Merge: phrase.EditNoMerge, rubric.Conflicts: phrase.EditNoConflict, rubric.Handle: phrase.EditNoHandle,
		}[q.Kind].In(lang)
	}
	return layout
}

func (d designer) layout(v view, how phrase.Phrase, lines ...line) Layout {
	return Layout{View: v, How: how.In(d.lang), Lines: lines}
}

func (d designer) line(key exact.Key, title phrase.Phrase, columns ...column) line {
	return line{Key: key, Title: title.In(d.lang), Columns: append([]column{}, columns...)}
}

func (d designer) column(f field, title phrase.Phrase) column {
	return column{Field: f, Title: title.In(d.lang)}
}

// plain is a line of one cell.
func (d designer) plain(key exact.Key, f field, title phrase.Phrase) line {
	return d.line(key, title, d.column(f, title))
}

func (d designer) sets() Layout {
	layout := d.layout(linesView, phrase.EditHowSets, d.line(exact.KeySet, phrase.EditSet,
		d.column(symbolField, phrase.EditSymbol).between(strings.ToUpper(string(d.Kind))+"(", ")").required(),
		d.column(membersField, phrase.EditMembers).between("= {", "}")).named())
	layout.Seeds = d.Grammar.Names(d.Symbols)
	return layout
}

func (d designer) nullable() Layout {
	layout := d.layout(linesView, phrase.Phrase{}, d.line(exact.KeyNullable, phrase.EditNullable, d.column(membersField, phrase.EditNullable).between("{", "}")))
	layout.Single = true
	return layout
}

func (d designer) rules() Layout {
	if d.GivesGrammar() {
		return d.layout(linesView, phrase.EditHowRules, d.plain(exact.KeyRule, newRuleField, phrase.EditProduction))
	}
	return d.layout(linesView, phrase.EditHowRules, d.plain(exact.KeyRule, ruleField, phrase.EditProduction))
}

func (d designer) item() line {
	columns := []column{d.column(itemField, phrase.EditItem).required()}
	if d.Method == lr.LR1 || d.Method == lr.LALR {
		columns = append(columns, d.column(membersField, phrase.EditLookaheads).between(",", ""))
	}
	return d.line(exact.KeyItem, phrase.EditItem, columns...)
}

func (d designer) items() Layout { return d.layout(linesView, phrase.EditHowItems, d.item()) }

func (d designer) collection() Layout {
	return d.layout(boxesView, phrase.EditHowStates, d.plain(exact.KeyState, titleField, phrase.EditState), d.item(),
		d.line(exact.KeyGoto, phrase.EditTransition,
			d.column(symbolField, phrase.EditSymbol).between("goto(", ")").required(),
			d.column(nameField, phrase.EditTarget).between("=", "").required()))
}

func (d designer) table() Layout {
	if d.Method == lr.LL1 {
		layout := d.layout(gridView, phrase.EditHowPredict, d.line(exact.KeyRow, phrase.EditRow, d.column(symbolField, phrase.EditNonterminal).required()).named())
		layout.Entries, layout.Seeds = predictionsField, d.Grammar.Names(d.Rows())
		return layout
	}
	layout := d.layout(gridView, phrase.EditHowTable, d.line(exact.KeyRow, phrase.EditRow, d.column(titleField, phrase.EditState)).named())
	layout.Entries, layout.Single = actionsField, d.HasPath
	return layout
}

func (d designer) trace() Layout {
	input := d.column(symbolsField, phrase.EditInput)
	if d.Method == lr.LL1 {
		return d.layout(gridView, phrase.EditHowSteps, d.line(exact.KeyStep, phrase.EditStep,
			d.column(symbolsField, phrase.EditStack), input, d.column(expansionField, phrase.EditAction)))
	}
	return d.layout(gridView, phrase.EditHowTrace, d.line(exact.KeyStep, phrase.EditStep,
		d.column(namesField, phrase.EditStates), d.column(symbolsField, phrase.EditSymbols), input, d.column(moveField, phrase.EditAction)))
}

func (d designer) merges() Layout {
	return d.layout(linesView, phrase.EditHowMerges, d.line(exact.KeyMerge, phrase.EditGroup, d.column(namesField, phrase.EditGroup).between("{", "}")))
}

func (d designer) site(last column) []column {
	return []column{d.column(nameField, phrase.EditState), d.column(symbolsField, phrase.EditPrefix), d.column(membersField, phrase.EditOn), last}
}

func (d designer) conflicts() Layout {
	kind := d.column(optionField, phrase.EditKind)
	if d.Method == lr.LL1 {
		kind.Options = []string{exact.FirstFirst, exact.FirstFollow}
		return d.layout(gridView, phrase.Phrase{}, d.line(exact.KeyConflict, phrase.EditConflict,
			d.column(symbolField, phrase.EditNonterminal).required(), d.column(membersField, phrase.EditOn), kind))
	}
	kind.Options = []string{exact.ShiftReduce, exact.ReduceReduce}
	return d.layout(gridView, phrase.EditHowSites, d.line(exact.KeyConflict, phrase.EditConflict, d.site(kind)...))
}

func (d designer) resolutions() Layout {
	return d.layout(gridView, phrase.EditHowKept, d.line(exact.KeyKeep, phrase.EditConflict, d.site(d.column(moveField, phrase.EditKept).required())...))
}

func (d designer) classes() Layout {
	layout := d.layout(choicesView, phrase.Phrase{}, d.plain(exact.KeyChoice, textField, phrase.EditAnswer))
	if d.Method != 0 {
		layout.Options = []option{{exact.Yes, phrase.EditYes.In(d.lang)}, {exact.No, phrase.EditNo.In(d.lang)}}
		return layout
	}
	for _, class := range exact.Classes() {
		layout.Options = append(layout.Options, option{class, strings.Replace(class, exact.NoClass, phrase.EditNoClass.In(d.lang), 1)})
	}
	return layout
}

// choices always lets several be chosen, so as not to tell how many are right.
func (d designer) choices() Layout {
	layout := d.layout(linesView, phrase.Phrase{}, d.plain(exact.KeyChoice, textField, phrase.EditAnswer))
	for _, text := range d.Options {
		layout.View, layout.Several = choicesView, true
		layout.Options = append(layout.Options, option{strings.Join(strings.Fields(text), " "), text})
	}
	return layout
}

func (d designer) form() line {
	return d.line(exact.KeyForm, phrase.EditForm, d.column(symbolsField, phrase.EditForm).between("⇒", ""))
}

func (d designer) derivation() Layout { return d.layout(linesView, phrase.EditHowForms, d.form()) }

func (d designer) handle() Layout {
	layout := d.layout(gridView, phrase.Phrase{}, d.line(exact.KeyHandle, phrase.EditHandle,
		d.column(symbolsField, phrase.EditHandle), d.column(ruleField, phrase.EditProduction), d.column(numberField, phrase.EditPosition)))
	layout.Single = true
	return layout
}

func (d designer) ambiguity() Layout {
	return d.layout(boxesView, phrase.EditHowTrees, d.line(exact.KeyWitness, phrase.EditWitness), d.form(), d.plain(exact.KeyTree, treeField, phrase.EditTree))
}

func (d designer) prose() Layout {
	return d.layout(textView, phrase.Phrase{}, d.plain(exact.KeyText, textField, phrase.EditAnswer))
}
