using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Codes.Xlam;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Structure.Xlam;

namespace ReconstructionSuite.Services.Timber.Xlam.Walls;

/// <summary>The X-LAM over an opening, as a simply supported beam of its level layers.</summary>
internal sealed class LintelChecks
{
    private const double DeflectionRatio = 300;

    private static readonly CheckRule Bending = new("xlam.lintel.bending", CheckKind.Strength, "NTC 4.4.8.1.6", "MPa");
    private static readonly CheckRule Shear = new("xlam.lintel.shear", CheckKind.Strength, "NTC 4.4.8.1.9", "MPa");
    private static readonly CheckRule Deflection = new("xlam.lintel.deflection", CheckKind.Service, "NTC 4.4.7", "mm");
    private static readonly CheckRule Fire = new("xlam.lintel.fire", CheckKind.Strength, "NTC 4.4.14, EN 1995-1-2 4.2.2", "-");

    private readonly WallOpening _opening;
    private readonly XlamPanel _panel;
    private readonly XlamActions _actions;
    private readonly IReadOnlyList<OpeningLoad> _loads;
    private readonly List<Loaded> _ultimate;

    /// <summary>Under the floor, m.</summary>
    private readonly double _depth;

    /// <param name="floorDepth">Of the deepest floor on the wall, m.</param>
    /// <param name="above">The piers of the next storey.</param>
    public LintelChecks(LoadsResult loads, XlamWallModel wall, WallOpening opening, double floorDepth, XlamActions actions, IReadOnlyList<FixedPier> above)
    {
        (_opening, _panel, _actions) = (opening, wall.Panel, actions);
        _loads = loads.OpeningLoads[_opening.SpandrelId];
        _depth = Math.Max(Tolerances.Snap, opening.DepthInStorey - floorDepth);
        _ultimate = [.. actions.Combinations(CombinationKind.Ultimate).Select(Of), .. Rocked(wall.Wall, above)];
    }

    private string Id => _opening.SpandrelId;

    public void Run(FindingsBuilder findings)
    {
        if (_opening.CarriesPier) findings.NotChecked(Id, "xlam.lintel.carries-pier");

        var (boards, level) = (_panel.Boards, _panel.Layers.Across);
        var bent = _ultimate.MaxBy(loaded => loaded.Moment / _panel.Kmod(loaded.Duration));
        findings.Add(Bending.Apply(Id, bent.Name, BendingStress(bent, level, _depth), _panel.Design(boards.Fmk, bent.Duration), Section(level, _depth)
            .Given("M", bent.Moment, "kN·m", "timber.symbol.moment")
            .Step("σm", "6 · {M} / ({th} · {h}^2)", BendingStress(bent, level, _depth), "MPa", "timber.symbol.bending-stress")
            .Factors(_panel, bent.Duration).Strength("fm", boards.Fmk, _panel, bent.Duration)));

        var cut = _ultimate.MaxBy(loaded => loaded.Shear / _panel.Kmod(loaded.Duration));
        var net = Math.Min(level, _panel.Layers.Along);
        findings.Add(Shear.Apply(Id, cut.Name, ShearStress(cut, net, _depth), _panel.Design(ShearStrength, cut.Duration), Section(net, _depth)
            .Given("V", cut.Shear, "kN", "timber.symbol.shear")
            .Step("τ", "1.5 · {V} / ({th} · {h})", ShearStress(cut, net, _depth), "MPa", "timber.symbol.shear-stress")
            .Factors(_panel, cut.Duration).Strength("fv", ShearStrength, _panel, cut.Duration)));
        findings.Add(CheckDeflection());
    }

    /// <summary>The fire reaches its underside too.</summary>
    public Check CheckFire(Charring fire, int faces)
    {
        var (loaded, level) = (Of(_actions.Lasting), fire.Residual(_panel.Turned, bothFaces: faces == 2).Along);
        var depth = Math.Max(0, _depth - ((fire with { LayersFallOff = false }).Depth(_panel.Layers) + fire.Weakened) / 1000);
        var ratio = Math.Max(BendingStress(loaded, level, depth) / _panel.Boards.Fmk, ShearStress(loaded, level, depth) / ShearStrength)
            / Charring.StrengthFactor;
        var working = Section(level, depth).Burnt(fire, _panel.Layers);
        if (level * depth <= 0) return Fire.Apply(Id, loaded.Name, 1, 0, working);

        working.Given("M", loaded.Moment, "kN·m", "timber.symbol.moment").Given("V", loaded.Shear, "kN", "timber.symbol.shear")
            .Given("fmk", _panel.Boards.Fmk, "MPa", "xlam.symbol.strength").Given("fvk", ShearStrength, "MPa", "xlam.symbol.strength")
            .Step("η", "max(6 · {M} / ({th} · {h}^2 · {fmk}), 1.5 · {V} / ({th} · {h} · {fvk})) / 1.15", ratio, "-", "xlam.symbol.interaction");
        return Fire.Apply(Id, loaded.Name, ratio, 1, working);
    }

    /// <summary>That of the boards, of the net section or of the glued crossings, as a stress on the net section.</summary>
    private double ShearStrength => Math.Min(
        Math.Min(_panel.Boards.Fvk, _panel.Layup.FvNetK), _panel.Layup.FtorK * _panel.AsWall.NetShearStress(1) / _panel.AsWall.TorsionStress(1));

    private static double BendingStress(Loaded loaded, double layers, double depth) => 6 * loaded.Moment / (layers * depth * depth);

    private static double ShearStress(Loaded loaded, double layers, double depth) => 1.5 * loaded.Shear / (layers * depth);

    private static Working Section(double layers, double depth) =>
        new Working().Given("th", layers, "mm", "xlam.symbol.level").Given("h", depth, "m", "timber.symbol.depth");

    private Loaded Of(LoadCombination combination) => new(
        combination.Name, _actions.Duration(combination), Math.Abs(DesignActions.Combine(_loads, combination, load => load.Moment)),
        Math.Max(
            Math.Abs(DesignActions.Combine(_loads, combination, load => load.ShearAtStart)),
            Math.Abs(DesignActions.Combine(_loads, combination, load => load.ShearAtEnd))));

    /// <summary>A pier above that ends over the opening presses on the lintel with its toe, or pulls it with its straps.</summary>
    private IEnumerable<Loaded> Rocked(ModelWall wall, IReadOnlyList<FixedPier> above)
    {
        var (span, lasting) = (new MemberSpan(_opening.Width), Of(_actions.Lasting));
        var ends = (from pier in above
                    let upper = pier.Model.Wall.Wall.Axis
                    where WallSeats.Standing(upper, wall.Axis, wall.Reach).Length > 0
                    let extent = wall.Axis.Shadow(upper.At(pier.Model.Pier.Start), upper.At(pier.Model.Pier.End))
                    let overlap = extent.Overlap(_opening.Extent)
                    where overlap > Tolerances.Snap && overlap < _opening.Width - Tolerances.Snap
                    select (Pier: pier, Overlap: overlap)).ToList();
        return from end in ends
               let rocking = end.Pier.Rocking
               from state in end.Pier.Model.Foot
               let moment = end.Pier.Model.ElasticMoment(state)
               let toe = Math.Min(end.Overlap, rocking.Toe)
               let pressed = span.Of([new(end.Overlap - toe / 2, rocking.Pressure(state.Forces.N, moment) * toe)])
               let pulled = span.Of([new(Math.Max(0, end.Overlap - rocking.Inset), rocking.Tension(state.Forces.N, moment))])
               let worse = PointEffects.Max(pressed, end.Overlap > rocking.Inset ? pulled : default)
               select new Loaded(state.Name, state.Duration, lasting.Moment + worse.Moment, lasting.Shear + worse.Shear);
    }

    private Check CheckDeflection()
    {
        var worst = _actions.Combinations(CombinationKind.Characteristic).Select(Of).MaxBy(loaded => loaded.Moment);
        var creep = XlamPanel.Kdef(_panel.Options.ServiceClass);
        var (lasting, span, level, modulus) = (Of(_actions.Lasting).Moment, _opening.Width, _panel.Layers.Across, _panel.Boards.E0Mean);
        var deflection =
            1000 * (worst.Moment + creep * lasting) * (1.25 * span * span / (modulus * level * Math.Pow(_depth, 3)) + 1.2 / (_panel.AsWall.Shear * _depth));
        var working = Section(level, _depth).Given("L", span, "m", "timber.symbol.span").Given("M", worst.Moment, "kN·m", "timber.symbol.moment")
            .Given("Mqp", lasting, "kN·m", "xlam.symbol.lasting-moment").Given("kdef", creep, "-", "timber.symbol.kdef")
            .Given("E", modulus, "MPa", "timber.symbol.modulus").Given("Gt", _panel.AsWall.Shear, "kN/m", "xlam.symbol.wall-shear-stiffness")
            .Step("u", "1000 · ({M} + {kdef} · {Mqp}) · (1.25 · {L}^2 / ({E} · {th} · {h}^3) + 1.2 / ({Gt} · {h}))", deflection, "mm",
                "timber.symbol.deflection")
            .Step("ulim", "1000 · {L} / 300", 1000 * span / DeflectionRatio, "mm", "timber.symbol.deflection-limit");
        return Deflection.Apply(Id, worst.Name, deflection, 1000 * span / DeflectionRatio, working);
    }

    /// <summary>kN·m and kN.</summary>
    private readonly record struct Loaded(string Name, LoadDuration Duration, double Moment, double Shear);
}
