using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Hazard;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Analysis.Pushovers.Frames;

/// <summary>How far the floors move by the modes, with μd and second-order effects. NTC 7.3.3.3.</summary>
internal static class LinearReach
{
    public static SiteAmplification Ground(this AnalysedBuilding building) =>
        new(building.Hazard.Soil, building.Hazard.Topography, building.Basis.Site.RelativeHeight ?? 1);

    /// <param name="curves">Of a masonry building. One storey may take all of their demand.</param>
    public static Reach Of(AnalysedBuilding building, IReadOnlyList<PushoverCurve> curves)
    {
        // The storey method has no frame that could give displacements.
        if (building.Analysis.Method == AnalysisMethod.Storey)
        {
            return (_, storey, earthquake) => SeismicJoint.EstimatedDisplacement(building.Loads.Model.Storeys[storey].Top, earthquake, building.Basis.Code);
        }

        var modal = ByModes(building);
        double Pushed(Point heading, LimitStateHazard earthquake) => curves.Where(curve => curve is { Bilinear: not null, Frame: null })
            .Select(curve => curve.Case.Heading.Dot(heading) * new N2(curve.Oscillator, curve.Bilinear!, earthquake).Demand).DefaultIfEmpty().Max();
        return (heading, storey, earthquake) => Math.Max(modal(heading, storey, earthquake), Pushed(heading, earthquake));
    }

    /// <summary>How each corner of a rigid floor moves along a heading, and each mass of a flexible one.</summary>
    public static IEnumerable<Func<FrameResponse, double>> Points(ElasticBuilding elastic, int storey, Point heading) =>
        from mass in elastic.Levels[storey].Masses
        from at in mass.IsDiaphragm ? elastic.Loads.Model.Storeys[storey].Outline.SelectMany(ring => ring).Append(mass.Node.At) : [mass.Node.At]
        select (Func<FrameResponse, double>)(response => (mass.Node.Motion(response) + (mass.Node.Twist(response) * (at - mass.Node.At).Left)).Dot(heading));

    /// <summary>Another earthquake than that of SLV scales the motion by the displacement of the direction's main mode.</summary>
    private static Reach ByModes(AnalysedBuilding building)
    {
        var elastic = new ElasticBuilding(building.Building, building.Basis.Code, building.Loads, building.Analysis.Fixings);
        var (lifeSafety, q) = (building.Hazard.LimitStates[LimitState.SLV], building.Analysis.Behaviour.Q);
        var secondOrder =
            SeismicDisplacements.SecondOrderFactor(Math.Min(building.Analysis.Storeys.Max(storey => storey.Theta), SeismicDisplacements.MaximumTheta));
        Earthquake Along(PlanDirection direction) => new(elastic, direction, AnalysisMethod.Modal, period => Spectrum(lifeSafety, period), lambda: 1);
        var (pair, known) = (new EarthquakePair(Along(elastic.X), Along(elastic.Y)), new Dictionary<(Point, int), double>());
        return (heading, storey, earthquake) =>
        {
            if (!known.TryGetValue((heading, storey), out var motion)) known[(heading, storey)] = motion = Points(elastic, storey, heading).Max(pair.Peak);
            var period = Math.Abs(heading.X) > Math.Abs(heading.Y) ? elastic.X.Period : elastic.Y.Period;
            return secondOrder * motion * Spectrum(earthquake, period) / Spectrum(lifeSafety, period);
        };

        double Spectrum(LimitStateHazard earthquake, double period) =>
            SeismicDisplacements.DisplacementFactor(q, period, earthquake.Tc) * ResponseSpectrum.Of(earthquake).Design(period, q);
    }
}
