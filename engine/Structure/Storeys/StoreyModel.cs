using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Hazard;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Codes.Storeys;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Storeys;

/// <summary>A pier of the model, and the same as the storey method sees it.</summary>
public sealed record ModelPier(ModelWall Wall, Pier Pier, StoreyPier Idealised);

/// <param name="Piers">All of them, with those that carry only weight.</param>
public sealed record ModelledStorey(IReadOnlyList<ModelPier> Piers, PierStorey Resisting)
{
    public PlaneShares Shares { get; } = new(Resisting);

    /// <summary>At the feet of its piers, in the seismic combination, kN.</summary>
    public double VerticalLoad => Piers.Sum(pier => pier.Idealised.AxialForce);

    public IEnumerable<ModelPier> ResistingPiers => Piers.Where(pier => !pier.Pier.GravityOnly);
}

/// <summary>A building whose walls are all of masonry, drawn or tabled, as storeys of piers.</summary>
public sealed class StoreyModel
{
    /// <summary>The highest behaviour factor for strength at SLD, NTC 2018 Tab. 7.3.I.</summary>
    private const double DamageFactor = 1.5;

    private readonly Building _building;
    private readonly LoadsResult _loads;

    public StoreyModel(CodeEdition edition, Building building, LoadsResult loads)
    {
        (_building, _loads) = (building, loads);
        var gravity = loads.Combinations.Single(combination => combination.Kind == CombinationKind.SeismicGravity);
        Storeys = [.. loads.Model.Storeys.Select((storey, index) => Storey(storey, index, [.. loads.Model.WallsOf(index).SelectMany(PiersOf)]))];

        IEnumerable<ModelPier> PiersOf(ModelWall wall)
        {
            var material = (MasonryMaterial)building.Materials[building.WallTypes[wall.Type].Material];
            var (elastic, masonry) = (MasonryProperties.Of(material, edition), MasonryStrengths.Of(material, edition, seismic: true));
            var isCoupled = building.Analysis.SpandrelsCouple == true && (wall.Openings.Count > 0 || building.IsTable());
            foreach (var pier in wall.Piers)
            {
                var force = DesignActions.Combine(loads.PierLoads[pier.Id], gravity, load => load.AxialForce);

                // A top with less than half of the foot's load holds less than half of its moment, so the pier takes more as a cantilever.
                var isFixed = isCoupled && force >= 2 * DesignActions.Combine(loads.PierLoads[pier.Id], gravity, load => load.SelfWeight);
                yield return new(wall, pier, new(
                    wall.Axis.At(pier.Centre), 180 * double.Atan2Pi(wall.Axis.Direction.Y, wall.Axis.Direction.X), new(pier.Length, wall.Thickness),
                    isFixed ? pier.EffectiveHeight : pier.Height, isFixed ? PierRestraint.Fixed : PierRestraint.Cantilever, force,
                    Cracking * elastic.ElasticModulus, Cracking * elastic.ShearModulus, masonry));
            }
        }
    }

    public IReadOnlyList<ModelledStorey> Storeys { get; }

    public double Cracking => _building.Analysis.CrackedStiffness ?? WallFrame.DefaultCracking;

    public double Eccentricity => _building.Analysis.AccidentalEccentricity ?? LateralForces.AccidentalEccentricity;

    /// <summary>T1, s.</summary>
    public double Period => _building.Analysis.Period ?? LateralForces.PeriodFromHeight(StructureType.Other, _loads.Model.Storeys[^1].Top);

    /// <summary>The storey method is asked for, or is the only one that the building allows.</summary>
    public static bool IsChosen(Building building) => building.Analysis.Method == AnalysisMethod.Storey || building.IsTable();

    /// <summary>Every storey has walls, they are all of masonry, and there is no frame.</summary>
    public static bool Suits(Building building) => building.Storeys.All(storey =>
        storey.Walls.Count > 0 && storey.Columns.Count + storey.Beams.Count + storey.Braces.Count == 0
        && storey.Walls.All(wall => building.WallTypes.GetValueOrDefault(wall.Type) is not { } type
            || (type.Infill is null && building.Materials.GetValueOrDefault(type.Material) is MasonryMaterial or null)));

    /// <summary>A storey's walls and the floors on them, kN.</summary>
    public double OwnWeight(int storey) => LoadFrom(storey) - LoadFrom(storey + 1);

    /// <summary>Sd(T1), g. In a new building, that of SLD where it is higher (NTC 7.3.1).</summary>
    public double DesignAcceleration(HazardResult hazard, double q) => Math.Max(
        ResponseSpectrum.Of(hazard.LimitStates[LimitState.SLV]).Design(Period, q),
        _building.IsExisting() ? 0 : ResponseSpectrum.Of(hazard.LimitStates[LimitState.SLD]).Design(Period, Math.Min(DamageFactor, q)));

    public double Lambda(LimitStateHazard hazard, bool regularInHeight) => LateralForces.Lambda(Period, hazard, Storeys.Count, regularInHeight);

    /// <param name="acceleration">The spectrum's ordinate, g.</param>
    public List<StoreyAction> Earthquake(double acceleration, double lambda) => StoreyAction.OfEarthquake(
        [.. _loads.Model.Storeys.Zip(_loads.StoreyWeights, (storey, weight) => new StoreyWeight(storey.Top, weight))], acceleration, lambda);

    private double LoadFrom(int storey) => storey == 0 ? _loads.SeismicWeight : Storeys.ElementAtOrDefault(storey)?.VerticalLoad ?? 0;

    private ModelledStorey Storey(ModelStorey storey, int index, List<ModelPier> piers) => new(piers, new(
        [.. piers.Where(pier => !pier.Pier.GravityOnly).Select(pier => pier.Idealised)], DiaphragmOf(index), new(storey.SizeX, storey.SizeY),
        PlacedPier.Centroid(piers.ConvertAll(pier => pier.Idealised), pier => pier.AxialForce)));

    /// <summary>A storey moves as one body only if rigid floors, and no others, hold all of its piers together.</summary>
    private Diaphragm DiaphragmOf(int index)
    {
        if (_building.IsTable()) return TableModel.DiaphragmOf(_building, _building.Storeys[index]);

        var decks = _loads.Model.DecksOf(index);
        var plate = Region.Union(decks.Select(deck => deck.Shape.Grown(Tolerances.Snap)));
        return decks.TrueForAll(deck => deck.Diaphragm == Diaphragm.Rigid) && plate.Parts.Count() == 1
            && _loads.Model.WallsOf(index).TrueForAll(wall => plate.Beside(wall.Axis, wall.Reach).Count > 0)
            ? Diaphragm.Rigid
            : Diaphragm.Flexible;
    }
}
