using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Mechanisms;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Masonry.Mechanisms.Ties;

/// <summary>Rods of one size, in the weakest of the walls in which they are anchored.</summary>
internal sealed record TieLine(TieRod Rods, TieSeat Seat)
{
    public TieResistances Resistances { get; } = Rods.Resistances(Seat);

    /// <summary>kN.</summary>
    public double Resistance => Resistances.Least;

    public bool IsDuctile => Resistances.Governing == TieFailure.Rod;

    public static TieLine Of(TieRod rods, IEnumerable<TieSeat> seats) => seats.Select(seat => new TieLine(rods, seat)).MinBy(line => line.Resistance)!;

    /// <summary>Each is stronger than the one before, and the lightest that is. Those in which the rod yields first come first.</summary>
    public static List<TieLine> Ladder(IEnumerable<TieLine> choices, double length)
    {
        var ladder = new List<TieLine>();
        var ordered = choices.OrderByDescending(line => line.IsDuctile)
            .ThenBy(line => line.Rods.Count * (length * line.Rods.RodWeight + 2 * line.Rods.PlateWeight));
        foreach (var line in ordered)
        {
            if (ladder.Count == 0 || line.Resistance > ladder[^1].Resistance + 1e-6) ladder.Add(line);
        }

        return ladder;
    }

    public void WarnIfBrittle(string element, FindingsBuilder findings)
    {
        if (IsDuctile) return;

        var key = Resistances.Governing switch
        {
            TieFailure.Punching => "mechanism.warn.punching",
            TieFailure.Bearing => "mechanism.warn.bearing",
            _ => "mechanism.warn.plate",
        };
        findings.Warn(element, key, Resistance, Resistances.Rod);
    }

    /// <param name="sets">How many times these rods are laid.</param>
    /// <param name="length">Between the faces that take the plates, m.</param>
    /// <param name="drilled">Of that, through masonry.</param>
    public void Bill(string element, int sets, double length, double drilled, FindingsBuilder findings)
    {
        const double threadedEnds = 0.2;
        var (count, plate, size) = (sets * Rods.Count, Rods.Plate, (int)Math.Round(Rods.Diameter));
        findings.Add(new Supply(element, SupplyKind.TieRod, Messages.Get("mechanism.supply.rods", count, Rods.Diameter, Resistance / Rods.Count))
        {
            Size = size,
            Count = count,
            Length = length + threadedEnds,
            HeightOrWeight = Rods.RodWeight,
        });
        var plates = Messages.Get("mechanism.supply.plates", 1000 * plate.Width, 1000 * plate.Height, plate.Thickness);
        findings.Add(new Supply(element, SupplyKind.SteelPlate, plates)
        {
            Count = 2 * count,
            HeightOrWeight = Rods.PlateWeight,
        });
        findings.Add(new Supply(element, SupplyKind.Drilling, Messages.Get("mechanism.supply.holes")) { Count = count, Length = drilled });
    }

    /// <summary>Gives TR.</summary>
    public Working Show(Working working)
    {
        working.Given("n", Rods.Count, "", "mechanism.symbol.rods").Given("φ", Rods.Diameter, "mm", "mechanism.symbol.diameter")
            .Given("fy", Rods.Yield, "MPa", "mechanism.symbol.yield");
        var shank = FormattableString.Invariant($"π · {{φ}}^2 / 4 · {{fy}} / {SteelGrade.GammaM}");
        if (Rods.Thread is { } thread)
        {
            working.Given("Ares", thread.Area, "mm²", "mechanism.symbol.thread").Given("ft", thread.Strength, "MPa", "mechanism.symbol.ultimate");
            shank = $"min({shank}, 0.9 · {{Ares}} · {{ft}} / 1.25)";
        }

        return working
            .Step("T1", $"{{n}} · {shank} / 1000", Resistances.Rod, "kN", "mechanism.symbol.rod")
            .Given("a", Rods.Plate.Width, "m", "mechanism.symbol.plate-width").Given("b", Rods.Plate.Height, "m", "mechanism.symbol.plate-height")
            .Given("tp", Rods.Plate.Thickness, "mm", "mechanism.symbol.plate-thickness").Given("fyp", Rods.PlateYield, "MPa", "mechanism.symbol.plate-yield")
            .Given("c", Seat.Spread, "m", "mechanism.symbol.spread").Given("s", Seat.Thickness, "m", "mechanism.symbol.seat")
            .Given("k", Seat.AtCorner ? 1 : 2, "", "mechanism.symbol.sides").Given("τd", Seat.Shear, "MPa", "mechanism.symbol.shear")
            .Given("fd", Seat.Compression, "MPa", "mechanism.symbol.compression").Given("σ0", Seat.VerticalStress, "MPa", "mechanism.symbol.stress")
            .Step(
                "T2", "1000 · {s} · (2 · ({a} + {c} + {s}) · ({τd} + 0.4 · {σ0}) + {k} · ({b} + {s}) · {τd})", Resistances.Punching, "kN",
                "mechanism.symbol.punching")
            .Step("T3", "1000 · {n} · {a} · {b} · {fd}", Resistances.Bearing, "kN", "mechanism.symbol.bearing")
            .Step("T4", "{n} · {a} · {b} · {fyp} / 1.05 · {tp}^2 / (750 · max({a}, {b})^2)", Resistances.Plate, "kN", "mechanism.symbol.plate")
            .Step("TR", "min({T1}, {T2}, {T3}, {T4})", Resistance, "kN", "mechanism.symbol.tie-resistance");
    }
}
