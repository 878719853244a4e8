using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Hazard;
using ReconstructionSuite.Engine.Codes.Heritage;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Structure.Storeys;

namespace ReconstructionSuite.Services.Masonry.Storeys;

/// <summary>LV1 on the model's piers. It makes no check and no limit, so it cannot change the verdict or ζE.</summary>
internal sealed class HeritageScreening(AnalysedBuilding building, HeritageOptions options, FindingsBuilder findings)
{
    /// <summary>Walls that lie this close to the plan's axes are screened along those, degrees.</summary>
    private const double Aligned = 5;

    private readonly LimitStateHazard _hazard = building.Hazard.LimitStates[LimitState.SLV];

    /// <summary>Null for a building that the model does not fit.</summary>
    public HeritageResult? Run()
    {
        if (!StoreyModel.Suits(building.Building))
        {
            findings.Warn(null, "heritage.warn.not-masonry");
            return null;
        }

        var model = new StoreyModel(building.Basis.Code, building.Building, building.Loads);
        var angle = MainAngle(model);
        var palace = new PalaceModel(
            [.. model.Storeys.Select((_, index) => Storey(model, index, angle))],
            options.FailureFactor ?? PalaceModel.LeastFactor, options.SpandrelFactor ?? PalaceModel.LeastFactor);
        var q = options.Q ?? PalaceModel.BehaviourFactor(building.Analysis.Regularity.InHeight);
        findings.Assume("assessment.heritage", "heritage.assume.factors", q, palace.FailureFactor, palace.SpandrelFactor);
        findings.Assume("analysis.period", "heritage.assume.model", model.Period);

        var storeys = palace.Storeys.Select((_, index) => palace.Assess(index)).ToList();
        var (weakest, direction, along) = storeys
            .SelectMany((storey, index) => new[] { (Storey: index, Name: "X", Along: storey.X), (Storey: index, Name: "Y", Along: storey.Y) })
            .MinBy(found => found.Along.Resistance);
        var spectral = palace.SpectralCapacity(along.Resistance, q);
        var ground = PalaceModel.GroundAcceleration(spectral, model.Period, _hazard.S, _hazard.F0, _hazard.Tc);
        var capacity = PalaceCapacity.OnCurve(new HazardCurve(building.Hazard.Curve), ground);
        var useCoefficient = ReturnPeriods.UseCoefficient(building.Basis.Use.Class);
        var (index, life) = (capacity.ReturnPeriod / _hazard.ReturnPeriod, PalaceCapacity.NominalLife(capacity.ReturnPeriod, useCoefficient));

        var working = Resistance(palace, storeys[weakest], along)
            .Given("q", q, "", "heritage.symbol.q")
            .Given("e*", palace.ParticipatingMass, "", "heritage.symbol.participating-mass")
            .Given("W", palace.Weight, "kN", "heritage.symbol.weight")
            .Step("Se,SLV", "{q} · {FSLV} / ({e*} · {W})", spectral, "g", "heritage.symbol.spectral")
            .Given("S", _hazard.S, "", "heritage.symbol.s")
            .Given("F0", _hazard.F0, "", "heritage.symbol.f0")
            .Given("TC", _hazard.Tc, "s", "heritage.symbol.tc")
            .Given("T1", model.Period, "s", "heritage.symbol.period")
            .Step("aSLV", "{Se,SLV} / ({S} · {F0}) · max(1, {T1} / {TC})", ground, "g", "heritage.symbol.ground")
            .Given("ag", _hazard.Ag, "g", "heritage.symbol.ag")
            .Step("fa", "{aSLV} / {ag}", ground / _hazard.Ag, "", "heritage.symbol.factor")
            .Given("TSLV", capacity.ReturnPeriod, "years", "heritage.symbol.return-period")
            .Given("TR", _hazard.ReturnPeriod, "years", "heritage.symbol.demand-period")
            .Step("Is", "{TSLV} / {TR}", index, "", "heritage.symbol.index")
            .Given("CU", useCoefficient, "", "heritage.symbol.use")
            .Step("VN", "-{TSLV} · ln(0.9) / {CU}", life, "years", "heritage.symbol.life");
        return new(
            angle, storeys, building.Loads.Model.Storeys[weakest].Name, direction, ground, ground / _hazard.Ag, capacity.ReturnPeriod, index, life,
            working.Steps)
        {
            IsExtrapolated = capacity.Range == CapacityRange.Below,
            IsLowerBound = capacity.Range == CapacityRange.Above,
        };
    }

    private static Working Resistance(PalaceModel palace, HeritageStorey storey, HeritageDirection along) => new Working()
        .Given("A", along.Area, "m²", "heritage.symbol.area")
        .Given("τd", along.ShearStrength, "MPa", "heritage.symbol.strength")
        .Given("μ", along.Homogeneity, "", "heritage.symbol.homogeneity")
        .Given("ξ", palace.FailureFactor, "", "heritage.symbol.failure")
        .Given("ζ", palace.SpandrelFactor, "", "heritage.symbol.spandrels")
        .Given("β", along.Irregularity, "", "heritage.symbol.irregularity")
        .Given("κ", storey.ForceRatio, "", "heritage.symbol.force-ratio")
        .Step("FSLV", "1000 · {μ} · {ξ} · {ζ} · {A} · {τd} / ({β} · {κ})", along.Resistance, "kN", "heritage.symbol.resistance");

    /// <summary>The mean of the walls' directions, in which a quarter turn makes no difference.</summary>
    private static double MainAngle(StoreyModel model)
    {
        var mean = model.Storeys[0].Resisting.Piers.Aggregate(default(Point), (sum, pier) => sum + pier.Section.Area * PointAlgebra.Heading(4 * pier.Angle));
        var angle = 45 * double.Atan2Pi(mean.Y, mean.X);
        return Math.Abs(angle) < Aligned ? 0 : angle;
    }

    private PalaceStorey Storey(StoreyModel model, int index, double angle)
    {
        var (storey, along) = (model.Storeys[index], PointAlgebra.Heading(angle));
        return new(building.Loads.Model.Storeys[index].Top, model.OwnWeight(index), Turned(storey.Resisting.MassCentre), [.. storey.Piers.Select(Pier)]);

        Point Turned(Point point) => new(point.Dot(along), along.Cross(point));

        // The Directive divides by the confidence factor alone. A new wall has its characteristic cohesion for τ0.
        PalacePier Pier(ModelPier pier)
        {
            var material = (MasonryMaterial)building.Building.Materials[building.Building.WallTypes[pier.Wall.Type].Material];
            var masonry = MasonryProperties.Of(material, building.Basis.Code);
            var strength = (masonry.DiagonalShearStrength ?? masonry.InitialShearStrength ?? 0) / (options.ConfidenceFactor ?? masonry.ConfidenceFactor);
            return new(Turned(pier.Idealised.At), pier.Idealised.Angle - angle, pier.Idealised.Section, strength, masonry.ShearModulus)
            {
                Resists = !pier.Pier.GravityOnly,
            };
        }
    }
}
