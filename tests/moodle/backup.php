<?php
// Restoring a backup as an editing teacher, and sitting its quizzes as students, through Moodle's own code.
//
//   MOODLE_DIR=<installed Moodle> php backup.php < {"step": "...", "course": ID, ...}
//
// The course is one that course.php made. It prints JSON, and fails on any PHP warning or debugging message.
// It writes to the site's database: use a throwaway site.

$in = json_decode(stream_get_contents(STDIN));
define('CLI_SCRIPT', true);
require(getenv('MOODLE_DIR') . '/config.php');
foreach ([
    'lib/testing/generator/lib.php', 'lib/gradelib.php', 'backup/util/includes/restore_includes.php',
    'mod/quiz/locallib.php',
] as $library) {
    require_once("$CFG->dirroot/$library");
}
$CFG->noemailever = true;
$CFG->debug = E_ALL;
$CFG->debugdeveloper = $CFG->debugdisplay = true;
$CFG->backup_error_log_logger_level = backup::LOG_WARNING;
set_error_handler(function (int $level, string $message, string $file, int $line): bool {
    if (error_reporting() & $level & ~E_DEPRECATED) {
        fwrite(STDERR, "$message at $file:$line\n");
    }
    return true;
});
$generator = new testing_data_generator();
$course = get_course($in->course);

function become(string $email): void {
    global $DB, $course;
    \core\session\manager::set_user($DB->get_record('user', ['username' => "c{$course->id}-$email"], '*', MUST_EXIST));
}

function opened(int $id): \mod_quiz\quiz_attempt {
    global $PAGE;
    $attempt = \mod_quiz\quiz_attempt::create($id);
    if (!$PAGE->cm) {
        $PAGE->set_cm($attempt->get_cm());
        $PAGE->set_url('/mod/quiz/attempt.php');
    }
    return $attempt;
}

// What the student sees of each question, by the quiz's review options, and what it has earned.
function seen(int $id): array {
    $attempt = opened($id);
    $usage = question_engine::load_questions_usage_by_activity($attempt->get_uniqueid());
    $questions = [];
    foreach ($attempt->get_slots() as $slot) {
        $own = $usage->get_question_attempt($slot);
        $question = $own->get_question();
        $html = $usage->render_question($slot, $attempt->get_display_options($attempt->is_finished()), $slot);
        preg_match_all('~pluginfile\.php/(\d+)/question/(\w+)/\d+/\d+/(\d+)/([^"?]+)~', $html, $links, PREG_SET_ORDER);
        $questions[] = [
            'name' => $question->name, 'type' => $question->get_type_name(), 'html' => $html,
            'mark' => $own->get_mark(), 'out_of' => $own->get_max_mark(), 'right' => $own->get_correct_response(),
            'pictures' => array_map(fn($link) =>
                get_file_storage()->file_exists($link[1], 'question', $link[2], $link[3], '/', $link[4]), $links),
        ];
    }
    $grades = grade_get_grades($attempt->get_courseid(), 'mod', 'quiz', $attempt->get_quizid(), $attempt->get_userid());
    $grade = current(current($grades->items)->grades)->grade;
    return ['attempt' => $id, 'questions' => $questions, 'grade' => $grade === null ? null : (float) $grade];
}

switch ($in->step) {
    case 'restore':
        $teacher = $generator->create_user(['username' => uniqid("c{$course->id}-teacher")]);
        ob_start(); // Moodle remarks that it sends no welcome email.
        $generator->enrol_user($teacher->id, $course->id, 'editingteacher');
        ob_end_clean();
        \core\session\manager::set_user($teacher);
        $before = $DB->get_fieldset_select('quiz', 'id', 'course = ?', [$course->id]);
        $folder = restore_controller::get_tempdir_name($course->id, $teacher->id);
        get_file_packer('application/vnd.moodle.backup')
            ->extract_to_pathname($in->file, make_backup_temp_directory($folder));
        $controller = new restore_controller(
            $folder, $course->id, backup::INTERACTIVE_NO, backup::MODE_GENERAL, $teacher->id,
            backup::TARGET_CURRENT_ADDING);
        $controller->execute_precheck();
        $result = ['complaints' => $controller->get_precheck_results(), 'quizzes' => []];
        $controller->execute_plan();
        $controller->destroy();
        foreach (array_diff_key($DB->get_records('quiz', ['course' => $course->id], 'id'), array_flip($before)) as $quiz) {
            $quiz->lang = get_coursemodule_from_instance('quiz', $quiz->id)->lang;
            $result['quizzes'][] = $quiz;
        }
        break;

    case 'visible':
        // For each student, the quizzes that they can open, and those that the course page lists.
        foreach ($in->students as $email) {
            become($email);
            $result[$email] = ['open' => [], 'listed' => []];
            foreach (get_fast_modinfo($course, $USER->id)->get_instances_of('quiz') as $cm) {
                if ($cm->uservisible) {
                    $result[$email]['open'][] = (int) $cm->instance;
                }
                if ($cm->is_visible_on_course_page()) {
                    $result[$email]['listed'][] = (int) $cm->instance;
                }
            }
        }
        break;

    case 'start':
        become($in->student);
        $settings = \mod_quiz\quiz_settings::create($in->quiz, $USER->id);
        $PAGE->set_cm($settings->get_cm());
        $PAGE->set_url('/mod/quiz/attempt.php');
        $earlier = quiz_get_user_attempts($in->quiz, $USER->id);
        $rules = $settings->get_access_manager(time());
        $refusals = array_merge(
            $rules->prevent_access(), $rules->prevent_new_attempt(count($earlier), end($earlier) ?: null));
        $result = $refusals ? ['refused' => $refusals]
            : seen(quiz_prepare_and_start_new_attempt($settings, count($earlier) + 1, end($earlier) ?: null)->id);
        break;

    case 'answer':
        // "typed" holds a response for each slot: {"field": "text"}, with "-submit" or "-tryagain" for those buttons.
        become($in->student);
        $attempt = opened($in->attempt);
        $post = ['slots' => implode(',', $attempt->get_slots())];
        foreach ($in->typed as $index => $response) {
            $question = $attempt->get_question_attempt($attempt->get_slots()[$index]);
            $post[$question->get_control_field_name('sequencecheck')] = (string) $question->get_sequence_check_count();
            foreach ($response as $field => $text) {
                $post[$question->get_qt_field_name($field)] = (string) $text;
            }
        }
        $usage = question_engine::load_questions_usage_by_activity($attempt->get_uniqueid());
        $usage->process_all_actions(time(), $post);
        question_engine::save_questions_usage_by_activity($usage);
        $attempt = opened($in->attempt);
        if (($in->finish ?? true) && method_exists($attempt, 'process_submit')) {
            $attempt->process_submit(time(), false);
            $attempt->process_grade_submission(time());
        } else if ($in->finish ?? true) {
            $attempt->process_finish(time(), false);
        }
        $result = seen($in->attempt);
        break;

    case 'review later':
        // A day after the attempt, with the quiz closed by then or not.
        become($in->student);
        $DB->set_field('quiz_attempts', 'timefinish', time() - DAYSECS, ['id' => $in->attempt]);
        if ($in->closed) {
            $quiz = $DB->get_field('quiz_attempts', 'quiz', ['id' => $in->attempt]);
            $DB->set_field('quiz', 'timeclose', time() - HOURSECS, ['id' => $quiz]);
        }
        $result = seen($in->attempt);
        break;

    default:
        exit(2);
}
echo json_encode($result);
