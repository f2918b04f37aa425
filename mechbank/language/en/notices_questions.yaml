# About a teacher's question files. {read} is the question's name, or its first words.
notice_question_other_type: "'{read}' is left out: its type is {type}, and only multiple choice and true/false can be used"
notice_question_several_right: "'{read}' is left out: it has more than one right answer"
notice_question_partial_credit: "'{read}' is left out: an option earns part of the mark, and here an answer is either right or wrong"
notice_question_no_right: "'{read}' is left out: no option is marked as right"
notice_question_bad_weight: "'{read}' is left out: an option's fraction, '{weight}', is not a number"
notice_question_not_true_false: "'{read}' is left out: a true/false question must have exactly two answers"
notice_question_no_text: "'{read}' is left out: the question itself is missing"
notice_question_one_option: "'{read}' is left out: it has only one option"
notice_question_many_options: "'{read}' is left out: the number of its options is {count}, and the most that a test can have is {limit}"
notice_question_empty_option: "'{read}' is left out: one of its options is empty"
notice_question_same_options: "'{read}' is left out: the options '{first}' and '{second}' are the same answer"
notice_question_unpaired_brace: "'{read}' is left out: a brace has no pair; close the answers with }}, and write a brace in the text as \\{{ or \\}}"
notice_question_run_together: "'{read}' is left out: it has more than one list of answers in braces; put a blank line between questions"
notice_question_bare_sign: "'{read}' is left out: GIFT takes the {sign} inside an option for the start of another; write it as \\{sign}"
notice_question_no_key: "'{read}' is left out: no line like 'ANSWER: B' follows its options"
notice_question_stray_text: "'{read}' belongs to no question, and is left out"
notice_question_several_lines: "'{read}' is taken for one question, though it has several lines; put a blank line where the question starts"
notice_question_bad_letters: "'{read}' is left out: its options must be lettered in order (A, B, C…), one to a line"
notice_question_unknown_key: "'{read}' is left out: its answer, '{key}', is not one of the letters {letters}"
notice_question_doubtful_key: "'{read}' is left out: its answer, '{key}', is not in the alphabet of its options, so it may mean the second or the third; type it again"
notice_question_picture_elsewhere: "'{read}' is left out: its picture, {picture}, is not inside this file; a Moodle XML export holds the pictures that were uploaded"
notice_question_picture_format: "'{read}' is left out: its picture, {picture}, is not a whole PNG or JPEG"
notice_question_picture_size: "'{read}' is left out: its picture, {picture}, is over {limit} kB"
notice_question_several_pictures: "'{read}' is left out: its text or one of its options has more than one picture"
notice_question_picture_in_line: "'{read}' is left out: a picture stands in the middle of a line, and cannot be kept in its place"
notice_question_unshowable: "'{read}' is left out: it has something that cannot be shown as text ({what})"
notice_question_several_languages: "'{read}' is left out: it is written for Moodle's multi-language filter; keep one language, or write it in YAML"
notice_question_unread_formula: "'{read}' is left out: {cause}"
notice_question_explanation_lost: "'{read}' is used without its general feedback, which has a picture or something else that cannot be shown as text"
notice_question_explanation_formula: "'{read}' is used without its general feedback: {cause}"
notice_questions_taken: "questions taken: {count}; topics: {topics}. To draw from this file alone, give --topic \"{file}\""
notice_questions_option_feedback: the feedback on single options is not shown; a question's explanation is its general feedback
notice_questions_penalties: marks are not taken off for wrong options; a wrong answer earns 0
notice_questions_none: there is no question in this file
notice_questions_none_usable: "none of this file's questions can be used:{reasons}"
notice_questions_unknown_format: this is not a question file in YAML, GIFT, Moodle XML or Aiken
notice_questions_doctype: a DOCTYPE is not allowed in Moodle XML; delete it, or export the questions again
notice_questions_broken_xml: "not valid XML: {cause}"
notice_questions_other_xml: this XML holds <{read}>, and Moodle XML holds <quiz>; export the questions from Moodle's question bank
notice_questions_overwritten: the questions are read from this file; write to another, so as not to lose it
notice_questions_gift_shuffles: "GIFT cannot stop Moodle from shuffling options that must keep their place; export as .xml, or turn off 'Shuffle the choices?' in: {names}"
question_type_description: description (it has no answers)
question_type_essay: essay
question_type_matching: matching
question_type_numerical: numerical
question_type_shortanswer: short answer
