using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Foundations.Layout;

namespace ReconstructionSuite.Services.Foundations;

/// <summary>The footings of one alternative, and the ground that they stand in.</summary>
internal sealed class FootingDesign
{
    /// <summary>Of a storey's height: how far a wall may be built off plumb. NTC 2018 4.5.6.2.</summary>
    private const double OffPlumb = 1.0 / 200;

    /// <summary>The least depth of concrete between the covers that holds two layers of bars in their stirrups, m.</summary>
    private const double LeastCore = 0.08;

    private readonly double lowerWeightPerArea;

    public FootingDesign(AnalysedBuilding building)
    {
        Building = building;
        Feet = ColumnFoot.All(building);
        Footing = building.Building.Foundations;
        Ground = new GroundProfile(building.Basis.Site.Ground, building.Basis.Site.WaterDepth);
        var standingArea = Model.Walls.Where(wall => wall.Storey == 0).Sum(wall => wall.Length * wall.Thickness)
            + Model.Infills.Where(infill => infill.Storey == 0).Sum(infill => infill.Length * infill.Thickness) + Feet.Sum(foot => foot.Plan.Area);
        lowerWeightPerArea = (building.Loads.SeismicWeight - building.Loads.StoreyWeights.Sum()) / standingArea;
    }

    /// <summary>A part that differs from the rest of the footings.</summary>
    public FootingDesign(FootingDesign whole, Foundation footing, GroundProfile? ground = null) =>
        (Building, Feet, Footing, Ground, lowerWeightPerArea) = (whole.Building, whole.Feet, footing, ground ?? whole.Ground, whole.lowerWeightPerArea);

    public AnalysedBuilding Building { get; }

    public BuildingModel Model => Building.Loads.Model;

    public IReadOnlyList<ColumnFoot> Feet { get; }

    public Foundation Footing { get; }

    /// <summary>Gives each line a footing of its own. Null where all are alike.</summary>
    public Func<GroundLine, FootingDesign>? Parts { get; init; }

    public Material Material => Building.Building.Materials[Footing.Material];

    public ElasticMaterial Elastic => field ??= ElasticMaterial.Of(Material, Building.Basis.Code);

    /// <summary>Only an existing strip with no bars may be of anything else.</summary>
    public ConcreteMaterial Concrete => (ConcreteMaterial)Material;

    public ConcreteProperties Strengths => field ??= ConcreteProperties.Of(Concrete);

    /// <summary>m. The default suits concrete cast on blinding.</summary>
    public double Cover => Concrete.Cover ?? 0.04;

    public GroundProfile Ground { get; }

    /// <summary>The layer under the base; null if the layers given do not reach it.</summary>
    public Stratum? Founding => field ??= Ground.KnownDepth > Footing.Depth ? Ground.Between(Footing.Depth, Footing.Depth).Single() : null;

    public double PorePressure => Ground.PorePressure(Footing.Depth);

    /// <summary>The weight of the fill on top of a footing, kPa.</summary>
    public double Fill => Ground.TotalStress(Math.Max(0, Footing.Depth - Footing.Height));

    /// <summary>EI of a metre's width, kN·m².</summary>
    public double BendingPerMetre => Units.MPaToKPa(Elastic.ElasticModulus) * Math.Pow(Footing.Height, 3) / 12;

    /// <summary>EI of a strip of which only a part bends, kN·m².</summary>
    public double? Rigidity { get; init; }

    /// <summary>Above the underside: where the inertia of a footing and its fill acts, m.</summary>
    public double InertiaHeight => Math.Max(Footing.Depth, Footing.Height) / 2;

    public FootingDesign Under(GroundLine line) => Parts?.Invoke(line) ?? this;

    public void RequireRoomForBars(string path, double leastSide)
    {
        if (leastSide < 2 * Cover + LeastCore) throw new BadInputException(path, Messages.Get("foundation.input.too-small", 2 * Cover + LeastCore, Cover));
    }

    /// <summary>A timber panel rocks on its hold-downs, and leaves its footing to bend alone.</summary>
    public bool Stiffens(ModelWall wall) => Building.Building.Materials[Building.Building.WallTypes[wall.Type].Material] is not TimberMaterial;

    public DeadWeight WeightOf(ModelInfill infill) => new(0, Building.Loads.InfillWeights[infill.Id]);

    /// <summary>From the face of the wall to the edge of the footing (ala), m.</summary>
    public double Overhang(Strip strip) => Math.Max(0, Footing.Width - strip.Stem) / 2;

    /// <summary>The weight of a footing and of the fill on its flanges, kPa.</summary>
    public double OwnPressure(Strip strip) => Elastic.UnitWeight * Footing.Height + Fill * 2 * Overhang(strip) / Footing.Width;

    public double EffectiveOwnPressure(Strip strip, double weightFactor) => weightFactor * OwnPressure(strip) - PorePressure;

    /// <summary>The part of a wall, an infill or a column that moves with the ground, and that the analysis therefore did not shake, kN.</summary>
    /// <param name="area">On which it stands, m².</param>
    public double LowerWeight(double area) => lowerWeightPerArea * area;

    /// <summary>The same for the wall and the infills along a line.</summary>
    public double LowerWeight(GroundLine line) =>
        LowerWeight((line.Wall?.Length * line.Wall?.Thickness ?? 0) + line.Infills.Sum(infill => infill.Length * infill.Thickness));

    /// <summary>A length of a strip, with the wall's lean added to the load's eccentricity.</summary>
    public FootingBase Base(Strip strip, double length, BaseLoad load) =>
        new(Footing.Width, length, Footing.Depth, load with { EccentricityB = load.EccentricityB + OffPlumb * (strip.Wall?.Height ?? 0) })
        {
            StripLength = strip.Axis.Length,
            DepthFactors = Footing.DepthFactors ?? true,
        };
}
