<?php
// Import question files with Moodle's own importers, and print as JSON what Moodle stored and how it exports that.
//
//   MOODLE_DIR=<installed Moodle> php import_and_export.php FILE.gift|FILE.xml|FILE.aiken...
//
// All the files go into one scratch course, which is deleted. Use a throwaway site.

define('CLI_SCRIPT', true);
require(getenv('MOODLE_DIR') . '/config.php');
require_once($CFG->libdir . '/questionlib.php');
require_once($CFG->dirroot . '/course/lib.php');
require_once($CFG->dirroot . '/question/editlib.php');
require_once($CFG->dirroot . '/question/format.php');

function new_format(string $name, stdClass $course, stdClass $category): qformat_default {
    global $CFG;
    require_once($CFG->dirroot . "/question/format/$name/format.php");
    $class = "qformat_$name";
    $format = new $class();
    $format->setCategory($category);
    $format->setContexts([context::instance_by_id($category->contextid)]);
    $format->setCourse($course);
    return $format;
}

function stored_question(int $id): array {
    global $DB;
    $row = $DB->get_record('question', ['id' => $id]);
    $answers = array_values($DB->get_records('question_answers', ['question' => $id], 'id'));
    return [
        'name' => $row->name,
        'type' => $row->qtype,
        'text' => $row->questiontext,
        'why' => $row->generalfeedback,
        'options' => array_column($answers, 'answer'),
        'fractions' => array_map('floatval', array_column($answers, 'fraction')),
        'shuffled' => (bool) $DB->get_field('qtype_multichoice_options', 'shuffleanswers', ['questionid' => $id]),
    ];
}

ob_start();
\core\session\manager::set_user(get_admin());
$tag = 'import-' . bin2hex(random_bytes(6));
$course = create_course((object) ['fullname' => $tag, 'shortname' => $tag,
    'category' => core_course_category::get_default()->id]);
$report = ['imported' => [], 'exported' => []];
try {
    $PAGE->set_course($course);
    if (class_exists(\core_question\local\bank\question_bank_helper::class)) {
        // From 5.0 a course's questions are kept in an activity.
        $bank = \core_question\local\bank\question_bank_helper::create_default_open_instance($course, 'Bank');
        $context = $bank->context;
        $category = question_get_default_category($context->id, true);
    } else {
        $context = context_course::instance($course->id);
        $category = question_make_default_categories([$context]);
    }
    foreach (array_slice($argv, 1) as $file) {
        $importer = new_format(pathinfo($file, PATHINFO_EXTENSION), $course, $category);
        $importer->setFilename($file);
        $importer->setMatchgrades('nearest');
        $importer->setCatfromfile(true);
        $importer->setContextfromfile(false);
        $importer->setStoponerror(false);
        $importer->importprocess();
        $report['imported'][basename($file)] = array_map('stored_question', $importer->questionids);
    }
    foreach (['xml', 'gift', 'aiken'] as $name) {
        $exporter = new_format($name, $course, question_get_top_category($context->id));
        $exporter->setCattofile(true);
        $exporter->setContexttofile(true);
        $exporter->exportpreprocess();
        $report['exported'][$name] = $exporter->exportprocess();
    }
} finally {
    // For this process only: do not leave a backup of the scratch course in the recycle bin.
    $CFG->forced_plugin_settings['tool_recyclebin'] = ['categorybinenable' => 0, 'coursebinenable' => 0];
    delete_course($course, false);
}
ob_end_clean();
echo json_encode($report, JSON_UNESCAPED_UNICODE), "\n";
