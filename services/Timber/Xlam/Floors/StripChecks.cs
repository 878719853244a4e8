using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Codes.Xlam;
using ReconstructionSuite.Services.Timber.Members;

namespace ReconstructionSuite.Services.Timber.Xlam.Floors;

/// <summary>A strip out of its plane, by the shear analogy.</summary>
internal sealed class StripChecks(XlamStrip strip)
{
    private static readonly CheckRule Bending = new("xlam.floor.bending", CheckKind.Strength, "NTC 4.4.8.1.6, 4.4.8.1.7", "-");
    private static readonly CheckRule Rolling = new("xlam.floor.rolling-shear", CheckKind.Strength, "Circolare C4.4.8.1.9", "MPa");
    private static readonly CheckRule Bearing = new("xlam.floor.bearing", CheckKind.Strength, "NTC 4.4.8.1.4", "MPa");
    private static readonly CheckRule Variable = new("xlam.floor.variable-deflection", CheckKind.Service, "NTC 4.4.7", "mm");
    private static readonly CheckRule Final = new("xlam.floor.final-deflection", CheckKind.Service, "NTC 4.4.7", "mm");
    private static readonly CheckRule Fire = new("xlam.floor.fire", CheckKind.Strength, "NTC 4.4.14, EN 1995-1-2 4.2.2", "kN·m/m");

    private readonly XlamPanel _panel = strip.Panel;
    private readonly TimberMember _metre = strip.Span.Member;
    private readonly StripSection _section = strip.Panel.Layers.Rigid();
    private readonly PanelStrip _beam = new(strip.Panel.Layers.Rigid().Stiffness, strip.Panel.Layers.ShearStiffness);

    private IEnumerable<MemberCombination> Ultimate => strip.Span.Ultimate.Append(strip.Span.Uplift).OfType<MemberCombination>();

    /// <param name="walkedOn">It is checked for footfall.</param>
    public void Run(bool walkedOn, FindingsBuilder findings)
    {
        findings.Add(CheckBending());
        findings.Add(CheckRollingShear());
        findings.Add(CheckBearing());
        if (strip.Span.Loading.VariableAlone().MaxBy(combination => Deflection(combination.Load)) is { } variable)
        {
            findings.Add(CheckDeflection(Variable, variable, 0, strip.Options.VariableDeflectionRatio));
        }

        var creep = XlamPanel.Kdef(strip.Options.ServiceClass);
        var final = strip.Span.Loading.Characteristic().MaxBy(combination => Deflection(combination.Load + creep * combination.Sustained))!;
        findings.Add(CheckDeflection(Final, final, creep, strip.Options.FinalDeflectionRatio));
        if (walkedOn) CheckFootfall(findings);
    }

    public Check CheckFire(double plasterboard)
    {
        var fire = _panel.Fire(Charring.FloorZeroStrength, plasterboard);
        var (moment, modulus) = (_metre.Forces(strip.Span.Loading.QuasiPermanent).Moment, fire.Residual(_panel.Layers).Rigid().Modulus);
        var resistance = Charring.StrengthFactor * _panel.Boards.Fmk * modulus;
        var working = new Working().Given("M", moment, "kN·m/m", "timber.symbol.moment").Burnt(fire, _panel.Layers)
            .Given("Wfi", modulus, "dm³/m", "xlam.symbol.residual-modulus").Given("fmk", _panel.Boards.Fmk, "MPa", "timber.symbol.fmk")
            .Step("MRd", "1.15 · {fmk} · {Wfi}", resistance, "kN·m/m", "timber.symbol.resistance");
        return Fire.Apply(strip.Id, "G1 + G2 + Σψ2·Q", moment, resistance, working);
    }

    private double Deflection(MemberLoad load) => _beam.Deflection(_metre.NormalBending(load), _metre.Forces(load).Moment);

    private MemberCombination Worst(Func<MemberForces, double> effect) =>
        Ultimate.MaxBy(combination => effect(_metre.Forces(combination.Load)) / _panel.Kmod(combination.Duration))!;

    private Check CheckBending()
    {
        var (boards, along) = (_panel.Boards, _panel.Layers.Along);
        var worst = Worst(forces => Math.Abs(forces.Moment) / _section.Modulus / boards.Fmk + Math.Abs(forces.Axial) / along / boards.Ft0k);
        var working = new MemberWorking(_metre, worst).Moment();
        var (stress, tension) = (Math.Abs(working.Forces.Moment) / _section.Modulus, Math.Abs(working.Forces.Axial) / along);
        var ratio = stress / _panel.Design(boards.Fmk, worst.Duration) + tension / _panel.Design(boards.Ft0k, worst.Duration);
        working.Steps.Given("Wnet", _section.Modulus, "dm³/m", "xlam.symbol.modulus")
            .Step("σm", "|{M}| / {Wnet}", stress, "MPa", "timber.symbol.bending-stress")
            .Factors(_panel, worst.Duration).Strength("fm", boards.Fmk, _panel, worst.Duration);
        if (tension > 0)
        {
            working.Axial().Steps.Given("tl", along, "mm", "xlam.symbol.along").Step("σt", "|{N}| / {tl}", tension, "MPa", "timber.symbol.axial-stress")
                .Strength("ft0", boards.Ft0k, _panel, worst.Duration);
        }

        working.Steps.Step("η", tension > 0 ? "{σm} / {fmd} + {σt} / {ft0d}" : "{σm} / {fmd}", ratio, "-", "timber.symbol.interaction");
        return Bending.Apply(strip.Id, worst.Name, ratio, 1, working.Steps);
    }

    /// <summary>The layers along the span have nearly the same stress, and several times the strength.</summary>
    private Check CheckRollingShear()
    {
        var worst = Worst(forces => forces.Shear);
        var working = new MemberWorking(_metre, worst).Shear();
        var stress = working.Forces.Shear / _section.RollingArea;
        working.Steps.Given("AR", _section.RollingArea, "mm", "xlam.symbol.rolling-area").Step("τR", "{V} / {AR}", stress, "MPa", "xlam.symbol.rolling-stress")
            .Factors(_panel, worst.Duration).Strength("fR", _panel.Frk, _panel, worst.Duration);
        return Rolling.Apply(strip.Id, worst.Name, stress, _panel.Design(_panel.Frk, worst.Duration), working.Steps);
    }

    private Check CheckBearing()
    {
        var worst = Worst(forces => forces.Reaction);
        var working = new MemberWorking(_metre, worst).Reaction();
        var stress = _metre.Section.BearingStress(working.Forces.Reaction, strip.Span.Bearing);
        working.Steps.Given("lb", strip.Span.Bearing, "m", "timber.symbol.bearing-length")
            .Step("σc90", "{R} / (1000 · {b} · {lb})", stress, "MPa", "timber.symbol.bearing-stress")
            .Factors(_panel, worst.Duration).Strength("fc90", _panel.Boards.Fc90k, _panel, worst.Duration);
        return Bearing.Apply(strip.Id, worst.Name, stress, _panel.Design(_panel.Boards.Fc90k, worst.Duration), working.Steps);
    }

    private Check CheckDeflection(CheckRule rule, MemberCombination combination, double creep, double ratio)
    {
        var deflection = MemberWorking.Millimetres(Deflection(combination.Load + creep * combination.Sustained));
        var limit = MemberWorking.Millimetres(_metre.Span.ReferenceLength / ratio);
        var working = Stiffnesses(new MemberWorking(_metre, combination, creep).Moment().Bending().Steps)
            .Step("u", "1000 · ({D} / {EI} + {M} / {GA})", deflection, "mm", "timber.symbol.deflection")
            .Step("ulim", $"{(_metre.Span.Behind is null ? "1000" : "2000")} · {{L}} / {MemberWorking.Number(ratio)}", limit, "mm",
                "timber.symbol.deflection-limit");
        return rule.Apply(strip.Id, combination.Name, deflection, limit, working);
    }

    private Working Stiffnesses(Working working) =>
        working.Given("EI", _beam.Stiffness, "kN·m²/m", "xlam.symbol.stiffness").Given("GA", _beam.ShearStiffness, "kN/m", "xlam.symbol.shear-stiffness");

    private void CheckFootfall(FindingsBuilder findings)
    {
        var length = _metre.Span.ReferenceLength;
        var plate = new FloorPlate(length, strip.Width, _beam.Apparent(length), _panel.Turned.Rigid().Stiffness);
        var bending = _metre.NormalBending(strip.Span.Loading.QuasiPermanent);
        var frequency = FloorVibration.Frequency(bending / plate.StiffnessAlong);
        var working = Stiffnesses(new Working().Given("L", length, "m", "timber.symbol.span"))
            .Step("EIl", "{EI} / (1 + π^2 · {EI} / ({GA} · {L}^2))", plate.StiffnessAlong, "kN·m²/m", "xlam.symbol.apparent-stiffness")
            .Given("Dq", bending, "kN·m³", "timber.symbol.sustained-bending")
            .Step("f1", "17.753 / √(1000 · {Dq} / {EIl})", frequency, "Hz", "timber.symbol.frequency");
        var check = VibrationChecks.Frequency.Apply(strip.Id, VibrationChecks.Combination, FloorVibration.LowestFrequency, frequency, working);
        findings.Add(check);
        if (!check.Passed)
        {
            findings.Warn(strip.Id, "timber.floor.low-frequency");
            return;
        }

        var (width, unit) = (FloorVibration.SharingWidth(plate, Math.Min(1, strip.Width)), _metre.Span.Anywhere(1).Bending);
        var deflection = MemberWorking.Millimetres(unit / (plate.StiffnessAlong * width));
        findings.Add(VibrationChecks.Stiffness.Apply(strip.Id, "1 kN", deflection, strip.Options.VibrationLimit, VibrationChecks.Plate(plate)
            .Given("bef", width, "m", "timber.symbol.sharing-width").Given("D", unit, "kN·m³", "timber.symbol.unit-bending")
            .Step("u", "1000 · {D} / ({EIl} · {bef})", deflection, "mm", "timber.symbol.deflection")));
        findings.Add(VibrationChecks.CheckVelocity(strip.Id, strip.Span, plate, frequency, strip.Options.VibrationLimit));
    }
}
