fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sources =
        rosetta_build::config().source("en", "content/rosetta/en.json").source("ru", "content/rosetta/ru.json");
    Ok(sources.fallback("en").generate()?)
}
