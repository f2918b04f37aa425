<?php
// What people do in an installed Moodle while mechbank is connected to it, through Moodle's own code.
//
//   MOODLE_DIR=<installed Moodle> php connection.php < {"course": ID, "steps": [{"step": "...", ...}, ...]}
//
// It prints the last step's result as JSON. It turns the mobile web service on and writes to the site's database: use a
// throwaway site. Run on Moodle 4.4dev and 5.0.

$request = json_decode(stream_get_contents(STDIN));
define('CLI_SCRIPT', true);
require(getenv('MOODLE_DIR') . '/config.php');
foreach (['lib/testing/generator/lib.php', 'lib/adminlib.php', 'lib/gradelib.php', 'course/lib.php', 'group/lib.php',
    'mod/assign/locallib.php', 'grade/grading/lib.php', 'lib/testing/classes/util.php'] as $library) {
    require_once("$CFG->dirroot/$library");
}
$CFG->noemailever = true;
$CFG->debugdisplay = 0;
$generator = new testing_data_generator();
$course = $request->course ? get_course($request->course) : null;

function person(string $key): stdClass {
    global $DB, $course;
    return $DB->get_record('user', ['username' => "c{$course->id}-$key"], '*', MUST_EXIST);
}

function draft_of(object $files): int {
    global $USER;
    $item = file_get_unused_draft_itemid();
    foreach ($files as $path => $content) {
        $slash = strrpos("/$path", '/');
        get_file_storage()->create_file_from_string(['contextid' => context_user::instance($USER->id)->id,
            'component' => 'user', 'filearea' => 'draft', 'itemid' => $item, 'userid' => $USER->id,
            'filepath' => substr("/$path", 0, $slash + 1), 'filename' => substr($path, $slash)], base64_decode($content));
    }
    return $item;
}

function feedback_files(assign $assign, stdClass $grade): array {
    return get_file_storage()->get_area_files(
        $assign->get_context()->id, 'assignfeedback_file', 'feedback_files', $grade->id, 'id', false);
}

foreach ($request->steps as $in) {
    \core\session\manager::set_user(get_admin());
    $result = [];
    if ($in->step === 'create') {
        (new admin_setting_enablemobileservice('enablemobilewebservice', '', '', 0))->write_setting('1');
        $course = $generator->create_course(['shortname' => uniqid('mechbank'), 'fullname' => 'Mechanics & statics']);
        $module = $generator->create_module('assign', ['course' => $course->id, 'name' => 'Homework', 'grade' => 15,
            'submissiondrafts' => 1, 'requiresubmissionstatement' => 0, 'duedate' => time() + DAYSECS,
            'attemptreopenmethod' => 'manual', 'maxattempts' => -1,
            'assignsubmission_onlinetext_enabled' => 1, 'assignsubmission_file_enabled' => 1,
            'assignsubmission_file_maxfiles' => 9, 'assignsubmission_file_maxsizebytes' => 0,
            'assignfeedback_comments_enabled' => 1, 'assignfeedback_file_enabled' => 1]);
        $result = ['course' => (int) $course->id, 'activity' => (int) $module->cmid, 'site' => $CFG->wwwroot,
            'version' => moodle_major_version()];
        continue;
    }
    $cm = current(get_fast_modinfo($course)->get_instances_of('assign'));
    $assign = new assign($cm->context, $cm, $course);
    $user = isset($in->who) && $in->step !== 'enrol' ? person($in->who) : null;

    switch ($in->step) {
        case 'enrol':
            $user = $generator->create_user(['username' => "c{$course->id}-$in->who", 'email' => "$in->who@example.com",
                'firstname' => $in->name[0], 'lastname' => $in->name[1], 'middlename' => '', 'alternatename' => '',
                'firstnamephonetic' => '', 'lastnamephonetic' => '', 'lang' => $in->lang ?? 'en']
                + (isset($in->password) ? ['password' => $in->password] : []));
            foreach ($in->roles ?? ['student'] as $role) {
                $generator->enrol_user($user->id, $course->id, $role);
            }
            if (isset($in->group)) {
                $group = groups_get_group_by_name($course->id, $in->group)
                    ?: $generator->create_group(['courseid' => $course->id, 'name' => $in->group])->id;
                groups_add_member($group, $user->id);
            }
            // As after ticking "Include suspended participants".
            set_user_preference('grade_report_showonlyactiveenrol', 0, $user);
            break;

        case 'suspend':
            $manual = $DB->get_record('enrol', ['courseid' => $course->id, 'enrol' => 'manual']);
            enrol_get_plugin('manual')->update_user_enrol($manual, $user->id, ENROL_USER_SUSPENDED);
            break;

        case 'set':
            $id = ['assign' => $cm->instance, 'course' => $course->id, 'course_modules' => $cm->id][$in->table];
            $DB->update_record($in->table, ['id' => $id] + (array) $in->to);
            rebuild_course_cache($course->id, true);
            break;

        case 'configure':
            $result = ['was' => get_config($in->plugin ?? 'core', $in->name)];
            set_config($in->name, $in->value, $in->plugin ?? null);
            break;

        case 'submit':
            \core\session\manager::set_user($user);
            $notices = [];
            $assign->save_submission((object) [
                'onlinetext_editor' => ['text' => $in->text ?? '', 'format' => FORMAT_HTML, 'itemid' => 0],
                'files_filemanager' => draft_of($in->files ?? new stdClass()),
            ], $notices);
            if ($notices || (empty($in->draft) && !$assign->submit_for_grading(new stdClass(), []))) {
                exit(3);
            }
            break;

        case 'revert to draft':
            $assign->revert_to_draft($user->id);
            break;

        case 'extend':
            $assign->save_user_extension($user->id, time() + DAYSECS);
            break;

        case 'grade by hand':
            $assign->save_grade($user->id, (object) ['grade' => $in->grade, 'attemptnumber' => -1,
                'addattempt' => $in->reopen ?? false, 'sendstudentnotifications' => false, 'applytoall' => false,
                'assignfeedbackcomments_editor' => ['text' => $in->comment ?? '', 'format' => FORMAT_HTML,
                    'itemid' => isset($in->pictures) ? draft_of($in->pictures) : 0]]);
            break;

        case 'attach':
            $grade = $assign->get_user_grade($user->id, true);
            foreach (get_file_storage()->get_area_files(
                context_user::instance($USER->id)->id, 'user', 'draft', draft_of($in->files), 'id', false) as $file) {
                get_file_storage()->create_file_from_storedfile(['contextid' => $cm->context->id,
                    'component' => 'assignfeedback_file', 'filearea' => 'feedback_files', 'itemid' => $grade->id], $file);
            }
            $assign->get_feedback_plugin_by_type('file')->update_file_count($grade);
            break;

        case 'override':
            $assign->get_grade_item()->update_final_grade($user->id, $in->grade);
            break;

        case 'grade by rubric':
            $rubrics = $generator->get_plugin_generator('gradingform_rubric');
            $rubric = $rubrics->create_instance($cm->context, 'mod_assign', 'submissions', 'Rubric', '',
                ['Work' => ['none' => 0, 'good' => 1]]);
            $filled = $rubrics->get_submitted_form_data($rubric, 0, ['Work' => ['score' => 1, 'remark' => 'Good']]);
            $assign->save_grade($user->id, (object) ['advancedgrading' => $filled, 'attemptnumber' => -1,
                'sendstudentnotifications' => false, 'applytoall' => false,
                'assignfeedbackcomments_editor' => ['text' => '', 'format' => FORMAT_HTML]]);
            break;

        case 'look':
            foreach (get_enrolled_users($cm->context) as $user) {
                $final = $assign->get_grade_item()->get_grade($user->id, false)->finalgrade;
                $own = ['grade' => $final === null ? null : (float) $final, 'files' => new stdClass(), 'comment' => '',
                    'pictures' => []];
                if ($grade = $assign->get_user_grade($user->id, false)) {
                    $own['comment'] = $assign->get_feedback_plugin_by_type('comments')
                        ->get_editor_text('comments', $grade->id);
                    foreach (feedback_files($assign, $grade) as $file) {
                        $path = substr($file->get_filepath(), 1) . $file->get_filename();
                        $own['files']->$path = base64_encode($file->get_content());
                    }
                    foreach (get_file_storage()->get_area_files(
                        $cm->context->id, 'assignfeedback_comments', 'feedback', $grade->id, 'id', false) as $file) {
                        $own['pictures'][] = $file->get_filename();
                    }
                }
                $result[strstr($user->email, '@', true)] = $own;
            }
            break;

        case 'delete':
            $users = get_enrolled_users($cm->context);
            ob_start();
            delete_course($course, false);
            ob_end_clean();
            array_map('delete_user', $users);
            break;

        default:
            exit(2);
    }
}
echo json_encode($result);
