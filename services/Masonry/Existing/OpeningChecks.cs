using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Services.Masonry.Checking;
using ReconstructionSuite.Services.Masonry.Elements;

namespace ReconstructionSuite.Services.Masonry.Existing;

/// <summary>The new lintel or frame of an opening, under all the load over it. The masonry holds the steel sideways, and does not arch.</summary>
internal sealed class OpeningChecks(MasonryWall wall, WallOpening opening, OpeningSteel work)
{
    private const double DeflectionRatio = 500;

    private static readonly CheckRule Bending = new("existing-masonry.lintel.bending", CheckKind.Strength, "NTC 4.2.4.1.2.3", "kN·m");
    private static readonly CheckRule Shear = new("existing-masonry.lintel.shear", CheckKind.Strength, "NTC 4.2.4.1.2.4", "kN");
    private static readonly CheckRule Deflection = new("existing-masonry.lintel.deflection", CheckKind.Service, "NTC 4.2.4.2.1", "m");
    private static readonly CheckRule Seat = new("existing-masonry.lintel.bearing", CheckKind.Strength, "NTC 4.5.6.2, EN 1996-1-1 6.1.3", "kN");
    private static readonly CheckRule Class = new("existing-masonry.lintel.class", CheckKind.Rule, "NTC 4.2.3.1", "-");
    private static readonly CheckRule Post = new("existing-masonry.frame.post", CheckKind.Strength, "NTC 4.2.4.1.3.1", "kN");

    private readonly MasonryBuilding _building = wall.Building;
    private readonly SectionResistance _beam = FramedOpening.Resistance(wall.Building.Typed, work);

    /// <summary>A frame lies inside its hole, so its beam spans no more than that.</summary>
    private double Span => opening.Width + (work is NewLintels lintel ? lintel.Bearing : 0);

    public static void Run(MasonryWall wall, FindingsBuilder findings)
    {
        foreach (var opening in wall.Model.Openings)
        {
            if (wall.Building.Spandrels.SteelOver(wall.Model, opening) is { } work)
            {
                List<Check> checks = [.. new OpeningChecks(wall, opening, work).All()];
                checks.ForEach(findings.Add);
                findings.Assume($"works[{work.Name}]", "existing-masonry.assume.lintel", work.Name, DeflectionRatio);
                if (checks.Exists(check => !check.Passed)) findings.Warn(opening.SpandrelId, "existing-masonry.warn.lintel", work.Name);
            }
            else findings.Assume(null, "existing-masonry.assume.old-lintels");

            // The frame has such a spandrel bend under the earthquake. New steel under it is checked for the weights alone.
            if (opening.CarriesPier && wall.Tie.Resistance == 0) findings.NotChecked(opening.SpandrelId, "existing-masonry.not-checked.carried-pier");
        }
    }

    private IEnumerable<Check> All()
    {
        var sheared = _building.Ultimate.MaxBy(combination => FramedOpening.Reaction(_building.Loads, opening, combination))!;
        var (reaction, framed) = (FramedOpening.Reaction(_building.Loads, opening, sheared), work is OpeningFrame);
        var working = Start().Given("Av", _beam.ShearAreaZ * 1e6, "mm²", "existing-masonry.symbol.shear-area")
            .Step("VRd", "{n} · {Av} · {fyd} / √(3) / 1000 / 2", work.Count * _beam.ShearZ / 2, "kN", "existing-masonry.symbol.half-shear");
        return
        [
            Bent(),
            Shear.Apply(opening.SpandrelId, sheared.Name, reaction, work.Count * _beam.ShearZ / 2, working),
            Deflected(),
            Class.AtMost(opening.SpandrelId, FramedOpening.Resistance(_building.Typed, work, framed ? reaction : 0).Class, framed ? 2 : 3),
            work is NewLintels lintel ? Seated(lintel, sheared, reaction) : Buckled(sheared, reaction),
        ];
    }

    private Working Start() => new Working().Given("n", work.Count, "", "existing-masonry.symbol.profiles")
        .Given("fyd", Units.KPaToMPa(_beam.Steel.Fyd), "MPa", "masonry.symbol.fyd");

    private double ClearMoment(LoadCombination combination) =>
        DesignActions.Combine(_building.Loads.OpeningLoads[opening.SpandrelId], combination, load => load.Moment);

    private double Moment(LoadCombination combination) => ClearMoment(combination) * Math.Pow(Span / opening.Width, 2);

    private Working ShowMoment(Working working, LoadCombination combination) => working
        .Given("M0", ClearMoment(combination), "kN·m", "existing-masonry.symbol.clear-moment")
        .Given("L0", opening.Width, "m", "masonry.symbol.span").Given("L", Span, "m", "existing-masonry.symbol.lintel-span")
        .Step("M", "{M0} · ({L} / {L0})^2", Moment(combination), "kN·m", "masonry.symbol.moment");

    private Check Bent()
    {
        var worst = _building.Ultimate.MaxBy(Moment)!;
        var working = ShowMoment(Start(), worst).Given("W", _beam.ModulusY * 1e6, "cm³", "existing-masonry.symbol.modulus")
            .Step("MRd", "{n} · {W} · {fyd} / 1000", work.Count * _beam.MomentY, "kN·m", "masonry.symbol.mrd");
        return Bending.Apply(opening.SpandrelId, worst.Name, Moment(worst), work.Count * _beam.MomentY, working);
    }

    private Check Deflected()
    {
        var worst = _building.Actions.Combinations(CombinationKind.Characteristic).MaxBy(Moment)!;
        var sag = 5 * Moment(worst) * Span * Span / (48 * Units.MPaToKPa(SteelGrade.ElasticModulus) * work.Count * _beam.Section.Iy);
        var working = ShowMoment(Start(), worst).Given("I", _beam.Section.Iy * 1e8, "cm⁴", "existing-masonry.symbol.inertia")
            .Step("δ", "5 · {M} · {L}^2 / (48 · 2.1 · {n} · {I})", sag, "m", "existing-masonry.symbol.sag");
        return Deflection.Apply(opening.SpandrelId, worst.Name, sag, Span / DeflectionRatio, working);
    }

    /// <summary>The profiles are packed with concrete, and bear on the whole thickness.</summary>
    private Check Seated(NewLintels lintel, LoadCombination combination, double reaction)
    {
        var shortest = wall.Piers.Where(pier => pier.OpeningsBeside.Contains(opening)).Min(pier => pier.Model.Length / pier.OpeningsBeside.Count);
        var seat = new PierSection(Math.Min(lintel.Bearing, shortest), wall.Model.Thickness);
        var resistance = MasonryBearing.Resistance(seat, wall.Type.Static);
        var working = new Working().Given("b", seat.Length, "m", "masonry.symbol.bearing-width").Thickness(seat.Thickness).Compression(wall.Type.Static)
            .Step("NRd", "1000 · {fd} · {b} · {t}", resistance, "kN", "masonry.symbol.nrd");
        return Seat.Apply(opening.SpandrelId, combination.Name, reaction, resistance, working);
    }

    private Check Buckled(LoadCombination combination, double reaction)
    {
        var chi = FlexuralBuckling.AboutZ(_beam.Section, _beam.Steel, opening.Head - opening.Sill).Chi;
        var resistance = work.Count * FlexuralBuckling.Resistance(_beam.Section, _beam.Steel, chi);
        var working = Start().Given("A", _beam.Section.Area * 1e6, "mm²", "existing-masonry.symbol.area").Given("χ", chi, "", "existing-masonry.symbol.chi")
            .Step("NRd", "{n} · {χ} · {A} · {fyd} / 1000", resistance, "kN", "masonry.symbol.nrd");
        return Post.Apply(opening.SpandrelId, combination.Name, reaction, resistance, working);
    }
}
