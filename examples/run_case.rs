use loadcase::Run;

fn main() -> Result<(), loadcase::Error> {
    for case in Run::new("cases/wall-crane.yaml").case("wall-bracket").execute()? {
        println!("{}: {:?}", case.id(), case.status());
        println!("preload {:?} N on {:?} bolts", case.value("Q"), case.choice("thread"));
    }
    Ok(())
}
