using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Timber;

namespace ReconstructionSuite.Services.Timber.Members;

/// <summary>Footfall on a bay that people walk on.</summary>
internal sealed class VibrationChecks
{
    public const string Combination = "SLE G1 + G2 + Σψ2·Q";

    private const string Clause = "Circolare C4.4.7";

    public static readonly CheckRule Frequency = new("timber.vibration.frequency", CheckKind.Service, Clause, "Hz");
    public static readonly CheckRule Stiffness = new("timber.vibration.stiffness", CheckKind.Service, Clause, "mm");
    private static readonly CheckRule Velocity = new("timber.vibration.velocity", CheckKind.Service, Clause, "mm/s");

    private readonly Framing _bay;
    private readonly TimberMember _beam;
    private readonly double _beamStiffness;
    private readonly FloorPlate _floor;

    /// <summary>The joists, with the slab, between two beams.</summary>
    private readonly FloorPlate? _panel;

    private VibrationChecks(Framing bay)
    {
        (_bay, _beam) = (bay, bay.Beam.Member);
        _beamStiffness = bay.Composite?.InService.Stiffness ?? _beam.Section.Stiffness;
        var slab = bay.Deck.Timber.Slab is { } topping ? Units.MPaToKPa(bay.Deck.Slab!.ElasticModulus) * Math.Pow(topping.Thickness, 3) / 12 : 0;
        var sheet = bay.Boards.Member.Section.Stiffness / bay.Boards.Member.Section.Width + slab;
        _panel = bay.Joists?.Member is { } joist ? new(joist.Span.Length, _beam.Span.Length, joist.Section.Stiffness / joist.Spacing + slab, sheet) : null;
        _floor = new(_beam.Span.ReferenceLength, bay.Bay.Width, _beamStiffness / _beam.Spacing, _panel?.StiffnessAlong ?? sheet);
    }

    public static void Run(Framing bay, FindingsBuilder findings)
    {
        var deck = bay.Deck;
        if (deck.Type.Category == UseCategory.H && !deck.Floor.IsStair)
        {
            findings.Assume(null, "timber.assume.roof-vibration");
            return;
        }

        findings.Assume(deck.Setting("vibrationLimit"), "timber.assume.vibration", deck.Floor.Type, deck.Timber.VibrationLimit);
        var checks = new VibrationChecks(bay);
        var frequency = checks.CheckFrequency();
        findings.Add(frequency);
        if (frequency.Passed)
        {
            findings.Add(checks.CheckStiffness());
            findings.Add(CheckVelocity(bay.Id, bay.Beam, checks._floor, frequency.Capacity, deck.Timber.VibrationLimit));
        }
        else
        {
            findings.Warn(deck.Floor.Id, "timber.floor.low-frequency");
        }
    }

    public static Check CheckVelocity(string element, SpanLoading span, FloorPlate plate, double frequency, double deflectionLimit)
    {
        var mass = 1000 * span.Loading.QuasiPermanent.Weight / Units.Gravity;
        var modes = FloorVibration.ModesTo40Hz(plate, frequency);
        var velocity = FloorVibration.ImpulseVelocity(plate, mass, modes);
        var velocityBase = FloorVibration.VelocityBase(deflectionLimit);
        var limit = FloorVibration.VelocityLimit(velocityBase, frequency);
        var working = Plate(plate).Given("m", mass, "kg/m²", "timber.symbol.mass").Given("f1", frequency, "Hz", "timber.symbol.frequency")
            .Step("n40", "{B} / {L} · (max(0, (40 / {f1})^2 - 1) · {EIl} / {EIb})^0.25", modes, "-", "timber.symbol.modes")
            .Step("v", "4000 · (0.4 + 0.6 · {n40}) / ({m} · {B} · {L} + 200)", velocity, "mm/s", "timber.symbol.velocity")
            .Given("b", velocityBase, "-", "timber.symbol.velocity-base")
            .Step("vlim", "1000 · {b}^(0.01 · min({f1}, 40) - 1)", limit, "mm/s", "timber.symbol.velocity-limit");
        return Velocity.Apply(element, Combination, velocity, limit, working);
    }

    public static Working Plate(FloorPlate plate) => new Working()
        .Given("L", plate.Span, "m", "timber.symbol.span").Given("B", plate.Width, "m", "timber.symbol.bay-width")
        .Given("EIl", plate.StiffnessAlong, "kN·m²/m", "timber.symbol.stiffness-along")
        .Given("EIb", plate.StiffnessAcross, "kN·m²/m", "timber.symbol.stiffness-across");

    private Check CheckFrequency()
    {
        var bending = _beam.NormalBending(_bay.Beam.Loading.QuasiPermanent);
        var joists = _bay.Joists is { } joist
            ? joist.Member.NormalBending(joist.Loading.QuasiPermanent) / (_panel!.Value.StiffnessAlong * joist.Member.Spacing)
            : 0;
        var deflection = bending / _beamStiffness + joists;
        var frequency = FloorVibration.Frequency(deflection);
        var working = new Working().Given("Dq", bending, "kN·m³", "timber.symbol.sustained-bending")
            .Given("EI", _beamStiffness, "kN·m²", "timber.symbol.stiffness")
            .Given("uj", MemberWorking.Millimetres(joists), "mm", "timber.symbol.joist-deflection")
            .Step("u", "1000 · {Dq} / {EI} + {uj}", MemberWorking.Millimetres(deflection), "mm", "timber.symbol.deflection")
            .Step("f1", "17.753 / √({u})", frequency, "Hz", "timber.symbol.frequency");
        return Frequency.Apply(_bay.Id, Combination, FloorVibration.LowestFrequency, frequency, working);
    }

    private Check CheckStiffness()
    {
        var width = _bay.IsOverhang ? _beam.Spacing : FloorVibration.SharingWidth(_floor, _beam.Spacing);
        var bending = _beam.Span.Anywhere(1).Bending;
        var joists = _panel is { } panel
            ? new MemberSpan(panel.Span).Anywhere(1).Bending / (panel.StiffnessAlong * FloorVibration.SharingWidth(panel, _bay.Joists!.Member.Spacing))
            : 0;
        var deflection = MemberWorking.Millimetres(bending / (_floor.StiffnessAlong * width) + joists);
        var working = Plate(_floor).Given("bef", width, "m", "timber.symbol.sharing-width").Given("D", bending, "kN·m³", "timber.symbol.unit-bending")
            .Given("uj", MemberWorking.Millimetres(joists), "mm", "timber.symbol.joist-deflection")
            .Step("u", "1000 · {D} / ({EIl} · {bef}) + {uj}", deflection, "mm", "timber.symbol.deflection");
        return Stiffness.Apply(_bay.Id, "1 kN", deflection, _bay.Deck.Timber.VibrationLimit, working);
    }
}
