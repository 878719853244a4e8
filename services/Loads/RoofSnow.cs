using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Loads;

/// <summary>The snow on the building's roofs. Where it can drift, the peak of the drift is taken over the whole of that roof.</summary>
internal sealed class RoofSnow
{
    /// <summary>A roof this close to a wall or to another roof touches it, m.</summary>
    private const double Touching = 0.5;

    private readonly BuildingModel _model;
    private readonly FindingsBuilder _findings;
    private readonly SnowExposure _exposure;
    private readonly bool _needsLocalData;

    public RoofSnow(Site site, HazardResult hazard, BuildingModel model, FindingsBuilder findings)
    {
        (_model, _findings, _exposure) = (model, findings, site.SnowExposure ?? SnowExposure.Normal);
        GroundLoad = Snow.GroundLoad(hazard.SnowZone, hazard.Altitude);
        findings.Assume("site.snowExposure", "loads.assume.snow", GroundLoad, Snow.ExposureCoefficient(_exposure));
        _needsLocalData = hazard.Altitude > Snow.HighestAltitude;
        if (_needsLocalData) findings.Warn(null, "loads.high-altitude", Snow.HighestAltitude);
    }

    public double GroundLoad { get; }

    public double OnBalcony => Snow.RoofLoad(GroundLoad, Snow.ShapeCoefficient(0), _exposure);

    /// <summary>On a roof of which neither the slope nor the neighbours are known.</summary>
    public double OnFlat(string id)
    {
        if (_needsLocalData) _findings.NotChecked(id, "loads.local-snow", Snow.HighestAltitude);
        return OnBalcony;
    }

    /// <param name="exposed">The part of the floor that is open to the sky.</param>
    public double On(ModelFloor floor, Region exposed)
    {
        if (_needsLocalData) _findings.NotChecked(floor.Id, "loads.local-snow", Snow.HighestAltitude);

        var parapets = _model.Parapets.Where(
            parapet => parapet.Storey == floor.Storey && exposed.Beside(new(parapet.From, parapet.To), Touching).Count > 0).ToList();
        var plain = Snow.ShapeCoefficient(floor.Slope?.Angle ?? 0, obstructed: parapets.Count > 0);
        var drifted = parapets.Select(parapet => Snow.DriftAtParapet(parapet.Height, GroundLoad).Coefficient)
            .Concat(Steps(floor, exposed)).Concat(Valleys(floor)).DefaultIfEmpty().Max();
        if (drifted > plain) _findings.Assume("storeys[].floors[].snow", "loads.assume.drift", floor.Id, drifted);
        return Snow.RoofLoad(GroundLoad, Math.Max(plain, drifted), _exposure);
    }

    private IEnumerable<double> Steps(ModelFloor floor, Region exposed)
    {
        var here = _model.Storeys[floor.Storey];
        for (var storey = floor.Storey + 1; storey < _model.Storeys.Count; storey++)
        {
            var upper = _model.Storeys[storey];
            var pitch = _model.DecksOf(storey).Select(deck => deck.Slope?.Angle ?? 0).DefaultIfEmpty().Max();
            var upperWidth = Math.Max(upper.SizeX, upper.SizeY);
            var lowerWidth = Math.Max(exposed.Extent(new(1, 0)).Length, exposed.Extent(new(0, 1)).Length);
            var drift = Snow.DriftAtStep(new RoofStep(upper.Top - here.Top, upperWidth, lowerWidth, pitch, upperWidth / 2), GroundLoad);
            if (Region.FromRings(upper.Outline).Corners.Any(corner => exposed.DistanceTo(corner) < drift.Length)
                || exposed.Corners.Any(corner => Region.FromRings(upper.Outline).DistanceTo(corner) < drift.Length))
            {
                yield return drift.Coefficient;
            }
        }
    }

    private IEnumerable<double> Valleys(ModelFloor floor) =>
        from slope in new[] { floor.Slope }.OfType<FloorSlope>()
        from other in _model.DecksOf(floor.Storey)
        where other.Slope is not null
        let uphill = PointAlgebra.Heading(slope.Direction)
        where uphill.Dot(PointAlgebra.Heading(other.Slope!.Direction)) < -0.5
            && (other.Shape.Centroid - floor.Shape.Centroid).Dot(uphill) < 0
            && other.Shape.Grown(Touching).Intersect(floor.Shape).Area > Touching
        select Snow.ValleyCoefficient((slope.Angle + other.Slope!.Angle) / 2);
}
