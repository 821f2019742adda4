//! `loadcase watch`.

use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};
use std::time::Duration;

use crate::harness::{ROD, Sandbox};

struct Watching(Child);

impl Drop for Watching {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).unwrap();
    }
}

#[test]
fn a_save_reruns_what_it_touched_and_errors_are_survived() {
    let sandbox = Sandbox::new();
    let case =
        |id: &str, method: &str| format!("- {{id: {id}, method: {method}, inputs: {{F: 0.5 kN, A: 10 mm^2}}}}\n");
    let catalogue = format!("cases:\n{}{}", case("a", "../methods/m.yaml"), case("b", "n.yaml"));
    sandbox.write("work/cases.yaml", &catalogue);
    sandbox.write("methods/m.yaml", ROD);
    sandbox.write("work/n.yaml", ROD);
    let mut child = Watching(
        sandbox
            .command(&["watch", "work", "--no-pdf", "--out", "work/out"])
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap(),
    );
    let (stdout, (sender, lines)) = (child.0.stdout.take().unwrap(), std::sync::mpsc::channel());
    std::thread::spawn(move || {
        BufReader::new(stdout).lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
    });
    let expect = |tally: &str| {
        while !lines
            .recv_timeout(Duration::from_secs(60))
            .unwrap_or_else(|_| panic!("no run ended with `{tally}`"))
            .contains(tally)
        {}
    };
    // As an editor saves: to another name, which then replaces the file.
    let save = |path: &str, text: &str| {
        sandbox.write("saved", text);
        std::fs::rename(sandbox.path("saved"), sandbox.path(path)).unwrap();
    };
    expect("2 passed");
    save("methods/m.yaml", &ROD.replace("100 MPa", "10 MPa"));
    expect("1 passed, 1 failed, 0 with errors; 1 unchanged");
    save("work/cases.yaml", "cases: [");
    expect("0 cases");
    save("work/cases.yaml", &catalogue);
    expect("1 passed, 1 failed, 0 with errors; 2 unchanged");
    save("work/more.yaml", &format!("cases:\n{}", case("c", "../later/m.yaml")));
    expect("1 with errors; 2 unchanged");
    sandbox.write("later/m.yaml", ROD);
    expect("2 passed, 1 failed, 0 with errors");
}
