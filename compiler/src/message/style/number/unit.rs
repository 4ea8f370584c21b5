//! The units of CLDR 48, by which formatter of `dictum-formats` has their names.

use dictum_runtime::__private::listed;

use crate::base::Problem;
use crate::message::style::unknown;
use crate::message::{Formatted, Formatter};

/// Lengths, areas, volumes, masses and durations.
const BASIC: &str = "acre acre-foot astronomical-unit barrel bu-jp bushel carat centiliter centimeter century chain cho \
    cubic-centimeter cubic-foot cubic-inch cubic-kilometer cubic-meter cubic-mile cubic-yard cup cup-imperial \
    cup-jp cup-metric dalton day decade deciliter decimeter dessert-spoon dessert-spoon-imperial dram drop dunam \
    earth-mass earth-radius fathom fluid-ounce fluid-ounce-imperial fluid-ounce-metric foot fortnight fun \
    furlong gallon gallon-imperial grain gram hectare hectoliter hour inch jigger jo-jp ken kilogram kilometer \
    koku kosaji light-year liter megaliter meter microgram micrometer microsecond mile mile-scandinavian \
    milligram milliliter millimeter millisecond minute month nanometer nanosecond nautical-mile night osaji \
    ounce ounce-troy parsec picometer pinch pint pint-imperial pint-metric point pound quart quart-imperial \
    quarter ri-jp rin rod sai se-jp second shaku shaku-cloth shaku-length slug solar-mass solar-radius \
    square-centimeter square-foot square-inch square-kilometer square-meter square-mile square-yard stone sun \
    tablespoon teaspoon to-jp ton tonne week yard year";

const COMMON: &str = "bit byte celsius degree fahrenheit gigabit gigabyte kilobit kilobyte kilometer-per-hour \
    liter-per-100-kilometer liter-per-kilometer megabit megabyte meter-per-second mile-per-gallon \
    mile-per-gallon-imperial mile-per-hour percent petabyte terabit terabyte";

const RARE: &str = "ampere arc-minute arc-second atmosphere bar beaufort becquerel british-thermal-unit british-thermal-unit-it \
    calorie calorie-it candela coulomb dot dot-per-centimeter dot-per-inch electronvolt em farad foodcalorie \
    g-force gasoline-energy-density generic gigahertz gigawatt gray hectopascal henry hertz horsepower inch-ofhg \
    item joule karat katal kelvin kilocalorie kilogram-force kilohertz kilojoule kilopascal kilowatt \
    kilowatt-hour kilowatt-hour-per-100-kilometer knot light-speed lumen lux megahertz megapascal megapixel \
    megawatt meter-per-square-second milliampere millibar milligram-ofglucose-per-deciliter millimeter-ofhg \
    millimole-per-liter milliwatt mole newton newton-meter ofglucose ofhg ohm part part-per-1e6 part-per-1e9 \
    pascal permille permyriad pixel pixel-per-centimeter pixel-per-inch pound-force pound-force-foot \
    pound-force-per-square-inch radian rankine revolution siemens sievert solar-luminosity steradian tesla \
    therm-us volt watt weber";

/// A unit that CLDR names, or one such divided by another.
#[derive(Clone)]
pub struct MeasureUnit {
    pub name: String,
    pub per: Option<String>,
}

impl MeasureUnit {
    /// Those that ECMA-402 sanctions.
    pub const IN_INTL: &str = "acre bit byte celsius centimeter day degree fahrenheit fluid-ounce foot gallon gigabit \
        gigabyte gram hectare hour inch kilobit kilobyte kilogram kilometer liter megabit megabyte meter microsecond \
        mile mile-scandinavian milliliter millimeter millisecond minute month nanosecond ounce percent petabyte pound \
        second stone terabit terabyte week yard year";

    /// Every unit that has a name of its own.
    pub fn names() -> impl Iterator<Item = &'static str> {
        [BASIC, COMMON, RARE].into_iter().flat_map(|names| names.split(' '))
    }

    pub fn parse(written: &str) -> Result<Self, Problem> {
        let is_named = |name: &str| Self::names().any(|known| known == name);
        if is_named(written) {
            return Ok(Self { name: written.to_owned(), per: None });
        }
        let divided = |name: &str| {
            let per = written.strip_prefix(name)?.strip_prefix("-per-").filter(|per| is_named(per))?;
            Some(Self { name: name.to_owned(), per: Some(per.to_owned()) })
        };
        Self::names()
            .find_map(divided)
            .ok_or_else(|| unknown("value of `unit`:", written, &Self::names().collect::<Vec<_>>()))
    }

    /// Advice on a number whose unit `Intl.NumberFormat` does not take.
    pub fn not_in_intl(formatted: &Formatted) -> Option<Problem> {
        let (unit, per) = (formatted.setting("unit")?, formatted.setting("per"));
        let mut parts = unit.splitn(2, "-per-").chain(per);
        let is_taken =
            formatted.formatter == Formatter::Builtin("relative") || parts.all(|part| listed(Self::IN_INTL, part));
        (!is_taken).then(|| {
            let problem = "`Intl.NumberFormat` throws on this unit, which shows here";
            Problem::difference("unit", problem, "write the unit as text if JavaScript must read this too")
        })
    }

    /// The formatter that links the least and still has the names.
    pub fn formatter(&self) -> &'static str {
        match &self.per {
            per if listed(RARE, &self.name) || per.as_ref().is_some_and(|per| listed(RARE, per)) => "rare_unit",
            Some(_) => "compound_unit",
            None if listed(COMMON, &self.name) => "common_unit",
            None => "unit",
        }
    }
}
