//! What typed accessors look like, in every locale of a small project.

use dictionaries::shop::{HelpTag, OrderStatus};
use dictum::{Dictionary, Element};

dictum::include_dictionaries!("examples/tour/content/**");

const TITLE: &str = dictionaries(Locale::Fr).home().title();

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("In a constant: {TITLE}");
    for &locale in Locale::ALL {
        let (home, shop) = (dictionaries(locale).home(), dictionaries(locale).shop());
        println!("\n{} ({locale})", locale.native_name());
        println!("  insertion  {}", home.greeting("Ada"));
        println!("  plural     {}", home.inbox().name("Ada").count(1200));
        println!("  ordinal    {}", shop.place(22));
        println!("  select     {}", shop.order(OrderStatus::Shipped));
        println!("  list       {}", shop.steps().iter().collect::<Vec<_>>().join(" > "));
        println!("  number     {}", shop.free_from());
        println!(
            "  HTML       {}",
            shop.help("<Ada>").html_with(|HelpTag::Link| Element::new("a").attr("href", "/guide"))
        );

        let by_key = Dictionary::lookup(&home, "inbox").ok_or("no such key")?;
        println!("  lookup     {}", by_key.arg("name", "Bo").arg("count", 1).try_to_string()?);
    }
    Ok(())
}
