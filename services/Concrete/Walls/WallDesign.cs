using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;

namespace ReconstructionSuite.Services.Concrete.Walls;

/// <summary>Designs one concrete wall of one storey with a single mesh, then checks it with the steel that it ends up with.</summary>
internal sealed class WallDesign
{
    private const double CrossTieDiameter = 6, Hooks = 0.15;

    private static readonly CountedBars FloorTies = new() { Count = 2, Diameter = 12 };

    private readonly ConcreteBuilding _building;
    private readonly ModelWall _wall;
    private readonly Mix _mix;
    private readonly WallReinforcement _given;
    private readonly List<ConcretePier> _piers;

    public WallDesign(ConcreteBuilding building, ModelWall wall)
    {
        var type = building.Typed.WallTypes[wall.Type];
        (_building, _wall, _mix, _given) = (building, wall, building.MixOf(type.Material), type.Reinforcement ?? new());
        _piers = [.. wall.Piers.Select(pier => new ConcretePier(building, wall, pier, _mix))];
        Catalogue = new WallCatalogue(wall.Thickness);
    }

    public WallCatalogue Catalogue { get; }

    /// <param name="ties">Those at its crossings, which the rule on diameters also covers.</param>
    /// <returns>The wall's mesh.</returns>
    public WallSteel Run(CountedBars ties)
    {
        var steel = DesignMesh();
        var ofPiers = _piers.ConvertAll(pier => steel with { Ends = DesignEnds(pier, steel) });
        if (_piers.Exists(pier => pier.NeedsInclinedBars))
        {
            var inclined = Trial.Choose(
                _given.Inclined, Catalogue.Inclined, bars => _piers.SelectMany(pier => PierShear.InclinedBars(pier, steel with { Inclined = bars })));
            ofPiers = ofPiers.ConvertAll(own => own with { Inclined = inclined });
        }

        SpacedBars[] splices = [steel.Vertical, .. Catalogue.Meshes.Where(bars => WallSteel.Both(bars) > WallSteel.Both(steel.Vertical))];
        var joint = Trial.Choose(_given.Joint, splices, bars => _piers.Zip(ofPiers, (pier, own) => PierShear.Sliding(pier, own with { Joint = bars })));
        ofPiers = ofPiers.ConvertAll(own => own with { Joint = joint });

        foreach (var (pier, own) in _piers.Zip(ofPiers)) Finish(pier, own);
        _building.Add(Joints(steel));
        _building.Add(Detailing(ofPiers, ties));
        ScheduleMesh(ofPiers[0]);
        return ofPiers[0];
    }

    /// <summary>The horizontal bars come first, since the rule for squat webs sizes the vertical ones on them.</summary>
    private WallSteel DesignMesh()
    {
        var steel = new WallSteel(
            _given.Vertical ?? Catalogue.Meshes[0], Catalogue.Meshes[0], _given.Ends ?? Catalogue.Groups[^1])
        { Joint = _given.Joint };
        steel = steel with
        {
            Horizontal = Trial.Choose(_given.Horizontal, Catalogue.Meshes, bars =>
                _piers.Select(pier => PierShear.Web(pier, steel with { Horizontal = bars })).Concat(Joints(steel with { Horizontal = bars }))),
        };
        return steel with
        {
            Vertical = Trial.Choose(
                _given.Vertical, Catalogue.Meshes, bars => _piers.SelectMany(pier => OfVerticalBars(pier, steel with { Vertical = bars }))),
        };
    }

    private static IEnumerable<Trial> OfVerticalBars(ConcretePier pier, WallSteel steel) =>
        PierShear.VerticalWeb(pier, steel).Concat(PierBending.OutOfPlane(pier, steel)).Concat(PierBending.InPlane(pier, steel));

    private CountedBars DesignEnds(ConcretePier pier, WallSteel steel) =>
        Trial.Choose(_given.Ends, Catalogue.Groups, bars => PierBending.InPlane(pier, steel with { Ends = bars }));

    private void Finish(ConcretePier pier, WallSteel steel)
    {
        _building.Add([PierShear.Struts(pier, steel), PierShear.Web(pier, steel), PierShear.Sliding(pier, steel)]);
        _building.Add(OfVerticalBars(pier, steel).Concat(PierShear.InclinedBars(pier, steel)).Concat(PierBending.OfConcrete(pier, steel)));

        var (id, ends) = (pier.Pier.Id, steel.Ends!);
        _building.Add(id, ReinforcedPart.Wall, "concrete.bars.ends", ends with { Count = 2 * ends.Count }, pier.Pier.Height + Lap(ends.Diameter),
            _given.Ends is null);
        _building.Add(id, ReinforcedPart.Wall, "concrete.bars.joint", steel.Joint!, pier.Pier.Length,
            2 * (Lap(steel.Joint!.Diameter) + Anchorage(steel.Joint.Diameter)) + _wall.Thickness, _given.Joint is null);
        if (pier.NeedsInclinedBars && steel.Inclined is { } inclined)
        {
            _building.Add(id, ReinforcedPart.Wall, "concrete.bars.inclined", inclined, pier.Pier.Length, 2 * Anchorage(inclined.Diameter),
                _given.Inclined is null);
        }
    }

    /// <summary>The horizontal bars run round each junction, and carry its vertical shear as a truss at 45 degrees.</summary>
    /// <param name="counts">Picks the combinations, by name.</param>
    public static IEnumerable<Trial> Joints(ConcreteBuilding building, ModelWall wall, WallSteel steel, Func<string, bool> counts)
    {
        var mix = building.MixOf(building.Typed.WallTypes[wall.Type].Material);
        var (area, height) = (WallSteel.Both(steel.Horizontal), 0.8 * wall.Height);
        var resistance = SectionShear.WithStirrups(mix.Concrete, wall.Thickness, height, area, cotTheta: 1).Resistance;
        return
            from crossing in wall.Crossings
            where building.Analysis.Effects.ContainsKey(crossing.Id)
            let shears = building.Actions.Static(crossing.Id, CombinationKind.Ultimate)
                .Concat(building.Actions.Seismic(crossing.Id).Select(action => action with { Forces = building.ShearAmplification * action.Forces }))
                .Where(action => counts(action.Combination)).ToList()
            where shears.Count > 0
            let worst = shears.MaxBy(action => Math.Abs(action.Forces.V))
            select new Trial(ConcreteRules.WallJoint, crossing.Id, worst.Combination, worst.Forces.V, resistance, () => new Working()
                .Given("z", height, "m", "concrete.symbol.joint-height")
                .Given("t", wall.Thickness, "m", "concrete.symbol.thickness")
                .Given("Ah", area, "mm²/m", "concrete.symbol.horizontal-steel")
                .Given("fcd", mix.Concrete.Fcd, "MPa", "concrete.symbol.fcd")
                .Given("fyd", mix.Concrete.Fyd, "MPa", "concrete.symbol.fyd")
                .Step("VRd", "{z} · min({Ah} · {fyd} / 1000, {t} · 0.5 · {fcd} · 1000 / 2)", resistance, "kN", "concrete.symbol.shear-resistance"));
    }

    private IEnumerable<Trial> Joints(WallSteel steel) => Joints(_building, _wall, steel, _ => true);

    private IEnumerable<Trial> Detailing(List<WallSteel> ofPiers, CountedBars ties)
    {
        var (steel, clearHeight) = (ofPiers[0], _wall.Piers.Max(pier => pier.ClearHeight));
        var thinnest = Math.Max(ConcreteWall.LeastThickness, clearHeight / ConcreteWall.HeightOverThickness);
        yield return Trial.AtLeast(ConcreteRules.WallThickness, _wall.Id, _wall.Thickness, thinnest, () => new Working()
            .Given("H", clearHeight, "m", "concrete.symbol.clear-height")
            .Step("tmin", "max(0.15, {H} / 20)", thinnest, "m", "concrete.symbol.least-thickness"));

        var lighter = Math.Min(WallSteel.Both(steel.Vertical), WallSteel.Both(steel.Horizontal));
        yield return Trial.AtLeast(ConcreteRules.WallRatio, _wall.Id, lighter / 1e4 / _wall.Thickness, 100 * ConcreteWall.LeastRatio, () => new Working()
            .Given("A", lighter, "mm²/m", "concrete.symbol.lighter-steel")
            .Given("t", _wall.Thickness, "m", "concrete.symbol.thickness")
            .Step("ρ", "{A} / 10000 / {t}", lighter / 1e4 / _wall.Thickness, "%", "concrete.symbol.ratio"));

        yield return Trial.AtMost(
            ConcreteRules.WallSpacing, _wall.Id, Math.Max(steel.Vertical.Spacing, steel.Horizontal.Spacing), ConcreteWall.WidestSpacing);
        double[] diameters =
            [steel.Vertical.Diameter, steel.Horizontal.Diameter, steel.Joint!.Diameter, ties.Diameter, .. ofPiers.Select(own => own.Ends!.Diameter)];
        yield return Trial.AtMost(ConcreteRules.WallDiameter, _wall.Id, diameters.Max(), _wall.Thickness * 100);
    }

    /// <summary>By the net area of the wall. The horizontal bars lap round both ends; the joint bars splice the vertical ones.</summary>
    private void ScheduleMesh(WallSteel steel)
    {
        var area = _wall.Length * _wall.Height - _wall.Openings.Sum(opening => opening.Width * (opening.Head - opening.Sill));
        _building.Add(_wall.Id, ReinforcedPart.WallMesh, "concrete.bars.vertical", steel.Vertical, 2 * area / _wall.Height, _wall.Height,
            _given.Vertical is null);
        _building.Add(
            _wall.Id, ReinforcedPart.WallMesh, "concrete.bars.horizontal", steel.Horizontal, 2 * area / _wall.Length,
                _wall.Length + 2 * Lap(steel.Horizontal.Diameter), _given.Horizontal is null);
        _building.Add(_wall.Id, ReinforcedPart.Wall, "concrete.bars.floor-ties", FloorTies, _wall.Length + 2 * Lap(FloorTies.Diameter), designed: true);
        _building.Findings.Add(new BarSet(
            _wall.Id, ReinforcedPart.WallMesh, "concrete.bars.cross-ties", CrossTieDiameter, ConcreteWall.CrossTiesPerSquareMetre * area,
                _wall.Thickness - 2 * _mix.Cover + Hooks)
        { Designed = true });
    }

    private double Anchorage(double diameter) => _mix.Concrete.AnchorageLength(diameter);

    private double Lap(double diameter) => _mix.Concrete.LapLength(diameter);
}
