// How the page was started, and the course system's side of a SCORM 1.2 package.
'use strict';
/* exported course */

// See `Launch`. `slot` is where work is kept, if it is not the tab's.
var launch = {
  as: 'whole', exercise: '', hasCourseSystem: false, studentId: '', studentName: '', suspendData: '', suspendDataTaken: 0,
  slot: '',
};

var course = {
  api: null,
  attempt: '',
  began: Date.now(),

  findApi() {
    const above = (frame) => frame.parent === frame ? [frame] : [frame, ...above(frame.parent)];
    const apiOf = (frame) => {
      try { return frame.API; } catch { return null; }
    };
    return [window, top.opener].filter(Boolean).flatMap(above).map(apiOf).find((api) => api?.LMSInitialize);
  },

  // Each attempt has a name, at the head of its suspend data, so that a new one does not find the old one's autosave.
  join() {
    const api = course.findApi();
    if (!api) return;
    // Error 101 says that it is initialised already, as after a reload.
    if (String(api.LMSInitialize('')) !== 'true' && !api.LMSGetValue('cmi.core.student_id')) return;
    const get = (name) => String(api.LMSGetValue(name) ?? '');
    const [, attempt, data] = /^(?:([0-9a-z]{6}):)?(.*)$/s.exec(get('cmi.suspend_data'));
    course.api = api;
    course.attempt = attempt ?? Math.random().toString(36).padEnd(8, '0').slice(2, 8);
    course.isReview = ['review', 'browse'].includes(get('cmi.core.lesson_mode'));
    Object.assign(launch, {
      hasCourseSystem: true, studentId: get('cmi.core.student_id').trim(), suspendData: data,
      suspendDataTaken: course.attempt.length + 1,
      studentName: get('cmi.core.student_name').replace(/^([^,]*), *(.*)$/, '$2 $1').trim(),
    });
  },

  commit(values) {
    try {
      const areSet = Object.entries(values).map(([name, value]) => String(course.api.LMSSetValue(name, value)) === 'true');
      return String(course.api.LMSCommit('')) === 'true' && areSet.every(Boolean);
    } catch { return false; }
  },

  report(score, isFinished, suspendData) {
    return course.isReview || course.commit({
      'cmi.suspend_data': `${course.attempt}:${suspendData}`,
      'cmi.core.score.min': '0',
      'cmi.core.score.max': '100',
      'cmi.core.score.raw': score,
      'cmi.core.lesson_status': isFinished ? 'completed' : 'incomplete',
      'cmi.core.exit': 'suspend',
    });
  },

  leave() {
    if (!course.api) return;
    const time = new Date(Math.min(Date.now() - course.began, 86399000)).toISOString().slice(11, 19);
    if (!course.isReview) course.commit({'cmi.core.session_time': time, 'cmi.core.exit': 'suspend'});
    course.api.LMSFinish('');
    course.api = null;
    addEventListener('pageshow', () => location.reload());
  },

  readLaunch() {
    const exercise = document.querySelector('meta[name^=pivotlab-exercise]').content;
    const name = new URLSearchParams(location.search).get('embed');
    // Both an exercise and a link end in a checksum.
    if (exercise) {
      Object.assign(launch, {as: 'course', exercise});
      course.join();
      launch.slot = `pivotlab-course-${course.attempt || exercise.slice(-8)}-${launch.studentId}`;
    } else if (name !== null) {
      const place = Array.from({length: parent.length}, (_, k) => parent[k]).indexOf(window);
      Object.assign(launch, {as: 'embedded', exercise: location.hash});
      launch.slot = `pivotlab-embedded-${location.hash.slice(-8)}-${name || place}`;
    }
  },
};
